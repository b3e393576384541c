<?xml version="1.0" encoding="UTF-8"?>
<solution xmlns="http://sndlib.zib.de/solution" version="1.0">
 <linkConfigurations>
  <linkConfiguration linkId="AB">
   <installedModule><capacity>10</capacity><installCount>2</installCount></installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="BC">
   <installedModule><capacity>10</capacity><installCount>2</installCount></installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="AC">
   <installedModule><capacity>10</capacity><installCount>2</installCount></installedModule>
  </linkConfiguration>
 </linkConfigurations>
 <demandRoutings>
  <demandRouting demandId="AtoC">
   <flowPath><flowPathValue>10</flowPathValue><routingPath><linkId>AB</linkId><linkId>BC</linkId></routingPath></flowPath>
   <flowPath><flowPathValue>2.5</flowPathValue><routingPath><linkId>AC</linkId></routingPath></flowPath>
  </demandRouting>
  <demandRouting demandId="BtoA">
   <flowPath><flowPathValue>3</flowPathValue><routingPath><linkId>AB</linkId></routingPath></flowPath>
  </demandRouting>
 </demandRoutings>
 <demandRoutings state="DEFAULT_BACKUP">
  <demandRouting demandId="AtoC">
   <flowPath><flowPathValue>12.5</flowPathValue><routingPath><linkId>AC</linkId></routingPath></flowPath>
  </demandRouting>
  <demandRouting demandId="BtoA">
   <flowPath><flowPathValue>3</flowPathValue><routingPath><linkId>BC</linkId><linkId>AC</linkId></routingPath></flowPath>
  </demandRouting>
 </demandRoutings>
 <demandRoutings state="AC">
  <demandRouting demandId="AtoC">
   <flowPath><flowPathValue>12.5</flowPathValue><routingPath><linkId>AB</linkId><linkId>BC</linkId></routingPath></flowPath>
  </demandRouting>
 </demandRoutings>
</solution>
