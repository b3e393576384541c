<?xml version="1.0" encoding="UTF-8"?>
<solution xmlns="http://sndlib.zib.de/solution" version="1.0">
 <linkConfigurations>
  <linkConfiguration linkId="AB">
   <installedModule>
    <capacity>10</capacity>
    <installCount>1</installCount>
   </installedModule>
   <installedModule>
    <capacity>40</capacity>
    <installCount>1</installCount>
   </installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="BC">
   <installedModule>
    <capacity>40</capacity>
    <installCount>1</installCount>
   </installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="CD">
   <installedModule>
    <capacity>10</capacity>
    <installCount>1</installCount>
   </installedModule>
   <installedModule>
    <capacity>40</capacity>
    <installCount>1</installCount>
   </installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="DA">
   <installedModule>
    <capacity>40</capacity>
    <installCount>1</installCount>
   </installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="AC">
  </linkConfiguration>
 </linkConfigurations>
 <demandRoutings state="NOS">
  <demandRouting demandId="A_C">
   <flowPath>
    <flowPathValue>30</flowPathValue>
    <routingPath>
     <linkId>AB</linkId>
     <linkId>BC</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="A_B">
   <flowPath>
    <flowPathValue>10</flowPathValue>
    <routingPath>
     <linkId>AB</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="D_C">
   <flowPath>
    <flowPathValue>10</flowPathValue>
    <routingPath>
     <linkId>CD</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
 </demandRoutings>
 <demandRoutings state="DEFAULT_BACKUP">
  <demandRouting demandId="A_C">
   <flowPath>
    <flowPathValue>30</flowPathValue>
    <routingPath>
     <linkId>DA</linkId>
     <linkId>CD</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="A_B">
   <flowPath>
    <flowPathValue>10</flowPathValue>
    <routingPath>
     <linkId>DA</linkId>
     <linkId>CD</linkId>
     <linkId>BC</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="D_C">
   <flowPath>
    <flowPathValue>10</flowPathValue>
    <routingPath>
     <linkId>DA</linkId>
     <linkId>AB</linkId>
     <linkId>BC</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
 </demandRoutings>
</solution>
