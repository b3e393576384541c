<?xml version="1.0" encoding="UTF-8"?>
<solution xmlns="http://sndlib.zib.de/solution" version="1.0">
 <linkConfigurations>
  <linkConfiguration linkId="jura">
   <installedModule>
    <capacity>100</capacity>
    <installCount>1</installCount>
   </installedModule>
   <installedModule>
    <capacity>400</capacity>
    <installCount>1</installCount>
   </installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="plateau">
  </linkConfiguration>
  <linkConfiguration linkId="aare">
   <installedModule>
    <capacity>400</capacity>
    <installCount>1</installCount>
   </installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="allgaeu">
   <installedModule>
    <capacity>100</capacity>
    <installCount>1</installCount>
   </installedModule>
   <installedModule>
    <capacity>400</capacity>
    <installCount>1</installCount>
   </installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="arlberg">
  </linkConfiguration>
  <linkConfiguration linkId="isar">
   <installedModule>
    <capacity>100</capacity>
    <installCount>3</installCount>
   </installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="brenner">
   <installedModule>
    <capacity>100</capacity>
    <installCount>3</installCount>
   </installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="gotthard">
   <installedModule>
    <capacity>200</capacity>
    <installCount>1</installCount>
   </installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="simplon">
  </linkConfiguration>
  <linkConfiguration linkId="po">
   <installedModule>
    <capacity>100</capacity>
    <installCount>1</installCount>
   </installedModule>
   <installedModule>
    <capacity>400</capacity>
    <installCount>1</installCount>
   </installedModule>
  </linkConfiguration>
  <linkConfiguration linkId="frejus">
   <installedModule>
    <capacity>400</capacity>
    <installCount>1</installCount>
   </installedModule>
  </linkConfiguration>
 </linkConfigurations>
 <demandRoutings state="NOS">
  <demandRouting demandId="Zurich_Milano">
   <flowPath>
    <flowPathValue>185.5</flowPathValue>
    <routingPath>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Milano_Zurich">
   <flowPath>
    <flowPathValue>140</flowPathValue>
    <routingPath>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Zurich_Munchen">
   <flowPath>
    <flowPathValue>160</flowPathValue>
    <routingPath>
     <linkId>allgaeu</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Munchen_Zurich">
   <flowPath>
    <flowPathValue>122.5</flowPathValue>
    <routingPath>
     <linkId>allgaeu</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Geneve_Zurich">
   <flowPath>
    <flowPathValue>130</flowPathValue>
    <routingPath>
     <linkId>jura</linkId>
     <linkId>aare</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Geneve_Milano">
   <flowPath>
    <flowPathValue>64</flowPathValue>
    <routingPath>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Basel_Munchen">
   <flowPath>
    <flowPathValue>48.5</flowPathValue>
    <routingPath>
     <linkId>aare</linkId>
     <linkId>allgaeu</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Basel_Torino">
   <flowPath>
    <flowPathValue>22</flowPathValue>
    <routingPath>
     <linkId>jura</linkId>
     <linkId>frejus</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Torino_Milano">
   <flowPath>
    <flowPathValue>115</flowPathValue>
    <routingPath>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Innsbruck_Munchen">
   <flowPath>
    <flowPathValue>57.5</flowPathValue>
    <routingPath>
     <linkId>isar</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Munchen_Milano">
   <flowPath>
    <flowPathValue>92</flowPathValue>
    <routingPath>
     <linkId>isar</linkId>
     <linkId>brenner</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Innsbruck_Geneve">
   <flowPath>
    <flowPathValue>12.5</flowPathValue>
    <routingPath>
     <linkId>brenner</linkId>
     <linkId>po</linkId>
     <linkId>frejus</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
 </demandRoutings>
 <demandRoutings state="jura">
  <demandRouting demandId="Geneve_Zurich">
   <flowPath>
    <flowPathValue>60</flowPathValue>
    <routingPath>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>70</flowPathValue>
    <routingPath>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
     <linkId>brenner</linkId>
     <linkId>isar</linkId>
     <linkId>allgaeu</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Basel_Torino">
   <flowPath>
    <flowPathValue>14.499999999999996</flowPathValue>
    <routingPath>
     <linkId>aare</linkId>
     <linkId>gotthard</linkId>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>7.5000000000000036</flowPathValue>
    <routingPath>
     <linkId>aare</linkId>
     <linkId>allgaeu</linkId>
     <linkId>isar</linkId>
     <linkId>brenner</linkId>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
 </demandRoutings>
 <demandRoutings state="aare">
  <demandRouting demandId="Geneve_Zurich">
   <flowPath>
    <flowPathValue>60</flowPathValue>
    <routingPath>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>70</flowPathValue>
    <routingPath>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
     <linkId>brenner</linkId>
     <linkId>isar</linkId>
     <linkId>allgaeu</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Basel_Munchen">
   <flowPath>
    <flowPathValue>48.5</flowPathValue>
    <routingPath>
     <linkId>jura</linkId>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
     <linkId>brenner</linkId>
     <linkId>isar</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
 </demandRoutings>
 <demandRoutings state="allgaeu">
  <demandRouting demandId="Zurich_Milano">
   <flowPath>
    <flowPathValue>40</flowPathValue>
    <routingPath>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>145.5</flowPathValue>
    <routingPath>
     <linkId>aare</linkId>
     <linkId>jura</linkId>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Zurich_Munchen">
   <flowPath>
    <flowPathValue>160</flowPathValue>
    <routingPath>
     <linkId>gotthard</linkId>
     <linkId>brenner</linkId>
     <linkId>isar</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Munchen_Zurich">
   <flowPath>
    <flowPathValue>47.5</flowPathValue>
    <routingPath>
     <linkId>isar</linkId>
     <linkId>brenner</linkId>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>75</flowPathValue>
    <routingPath>
     <linkId>isar</linkId>
     <linkId>brenner</linkId>
     <linkId>po</linkId>
     <linkId>frejus</linkId>
     <linkId>jura</linkId>
     <linkId>aare</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Basel_Munchen">
   <flowPath>
    <flowPathValue>48.5</flowPathValue>
    <routingPath>
     <linkId>jura</linkId>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
     <linkId>brenner</linkId>
     <linkId>isar</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Innsbruck_Geneve">
   <flowPath>
    <flowPathValue>12.5</flowPathValue>
    <routingPath>
     <linkId>brenner</linkId>
     <linkId>gotthard</linkId>
     <linkId>aare</linkId>
     <linkId>jura</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
 </demandRoutings>
 <demandRoutings state="isar">
  <demandRouting demandId="Zurich_Milano">
   <flowPath>
    <flowPathValue>185.4999946230776</flowPathValue>
    <routingPath>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>0.000005376922388222738</flowPathValue>
    <routingPath>
     <linkId>aare</linkId>
     <linkId>jura</linkId>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Innsbruck_Munchen">
   <flowPath>
    <flowPathValue>57.5</flowPathValue>
    <routingPath>
     <linkId>brenner</linkId>
     <linkId>gotthard</linkId>
     <linkId>allgaeu</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Munchen_Milano">
   <flowPath>
    <flowPathValue>14.500005376922386</flowPathValue>
    <routingPath>
     <linkId>allgaeu</linkId>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>77.49999462307761</flowPathValue>
    <routingPath>
     <linkId>allgaeu</linkId>
     <linkId>aare</linkId>
     <linkId>jura</linkId>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
 </demandRoutings>
 <demandRoutings state="brenner">
  <demandRouting demandId="Zurich_Milano">
   <flowPath>
    <flowPathValue>185.4999946230776</flowPathValue>
    <routingPath>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>0.000005376922388222738</flowPathValue>
    <routingPath>
     <linkId>aare</linkId>
     <linkId>jura</linkId>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Munchen_Milano">
   <flowPath>
    <flowPathValue>14.500005376922386</flowPathValue>
    <routingPath>
     <linkId>allgaeu</linkId>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>77.49999462307761</flowPathValue>
    <routingPath>
     <linkId>allgaeu</linkId>
     <linkId>aare</linkId>
     <linkId>jura</linkId>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Innsbruck_Geneve">
   <flowPath>
    <flowPathValue>12.5</flowPathValue>
    <routingPath>
     <linkId>isar</linkId>
     <linkId>allgaeu</linkId>
     <linkId>aare</linkId>
     <linkId>jura</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
 </demandRoutings>
 <demandRoutings state="gotthard">
  <demandRouting demandId="Zurich_Milano">
   <flowPath>
    <flowPathValue>185.5</flowPathValue>
    <routingPath>
     <linkId>aare</linkId>
     <linkId>jura</linkId>
     <linkId>frejus</linkId>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Milano_Zurich">
   <flowPath>
    <flowPathValue>140</flowPathValue>
    <routingPath>
     <linkId>po</linkId>
     <linkId>frejus</linkId>
     <linkId>jura</linkId>
     <linkId>aare</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
 </demandRoutings>
 <demandRoutings state="po">
  <demandRouting demandId="Zurich_Milano">
   <flowPath>
    <flowPathValue>185.4999946230776</flowPathValue>
    <routingPath>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>0.000005376922388222738</flowPathValue>
    <routingPath>
     <linkId>allgaeu</linkId>
     <linkId>isar</linkId>
     <linkId>brenner</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Geneve_Milano">
   <flowPath>
    <flowPathValue>64</flowPathValue>
    <routingPath>
     <linkId>jura</linkId>
     <linkId>aare</linkId>
     <linkId>allgaeu</linkId>
     <linkId>isar</linkId>
     <linkId>brenner</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Torino_Milano">
   <flowPath>
    <flowPathValue>14.500005376922388</flowPathValue>
    <routingPath>
     <linkId>frejus</linkId>
     <linkId>jura</linkId>
     <linkId>aare</linkId>
     <linkId>gotthard</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>100.49999462307761</flowPathValue>
    <routingPath>
     <linkId>frejus</linkId>
     <linkId>jura</linkId>
     <linkId>aare</linkId>
     <linkId>allgaeu</linkId>
     <linkId>isar</linkId>
     <linkId>brenner</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Innsbruck_Geneve">
   <flowPath>
    <flowPathValue>12.5</flowPathValue>
    <routingPath>
     <linkId>isar</linkId>
     <linkId>allgaeu</linkId>
     <linkId>aare</linkId>
     <linkId>jura</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
 </demandRoutings>
 <demandRoutings state="frejus">
  <demandRouting demandId="Geneve_Milano">
   <flowPath>
    <flowPathValue>64</flowPathValue>
    <routingPath>
     <linkId>jura</linkId>
     <linkId>aare</linkId>
     <linkId>allgaeu</linkId>
     <linkId>isar</linkId>
     <linkId>brenner</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Basel_Torino">
   <flowPath>
    <flowPathValue>14.499999999999996</flowPathValue>
    <routingPath>
     <linkId>aare</linkId>
     <linkId>gotthard</linkId>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
   <flowPath>
    <flowPathValue>7.5000000000000036</flowPathValue>
    <routingPath>
     <linkId>aare</linkId>
     <linkId>allgaeu</linkId>
     <linkId>isar</linkId>
     <linkId>brenner</linkId>
     <linkId>po</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
  <demandRouting demandId="Innsbruck_Geneve">
   <flowPath>
    <flowPathValue>12.5</flowPathValue>
    <routingPath>
     <linkId>isar</linkId>
     <linkId>allgaeu</linkId>
     <linkId>aare</linkId>
     <linkId>jura</linkId>
    </routingPath>
   </flowPath>
  </demandRouting>
 </demandRoutings>
</solution>
