<?xml version="1.0" encoding="UTF-8"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <meta>
  <unit>Gb/s</unit>
  <origin>made up (for tests)</origin>
 </meta>
 <networkStructure>
  <nodes coordinatesType="geographical">
   <node id="Aby"><coordinates><x>10.5</x><y>55.25</y></coordinates></node>
   <node id="Borg"><coordinates><y>56</y><x>11.75</x></coordinates></node>
   <node id="Cove"><coordinates><x>-1.5</x><y>57.125</y></coordinates></node>
   <node id="Dale"/>
  </nodes>
  <links>
   <link id="AB">
    <source>Aby</source><target>Borg</target>
    <routingCost>0.5</routingCost><setupCost>20</setupCost>
    <preInstalledModule><capacity>10</capacity><cost>5</cost></preInstalledModule>
    <additionalModules>
     <addModule><capacity>10</capacity><cost>30</cost></addModule>
     <addModule><capacity>40</capacity><cost>90</cost></addModule>
    </additionalModules>
   </link>
   <link id="BC">
    <source>Borg</source><target>Cove</target><setupCost>20</setupCost>
    <additionalModules>
     <addModule><capacity>10</capacity><cost>35</cost></addModule>
     <addModule><capacity>40</capacity><cost>1.0E2</cost></addModule>
    </additionalModules>
   </link>
   <link id="AC">
    <target>Cove</target><source>Aby</source>
    <routingCost>1</routingCost><setupCost>25</setupCost>
    <additionalModules><addModule><capacity>10</capacity><cost>50</cost></addModule></additionalModules>
   </link>
  </links>
 </networkStructure>
 <demands>
  <demand id="AtoC">
   <source>Aby</source><target>Cove</target>
   <demandValue> 12.5 </demandValue><maxPathLength>2</maxPathLength>
   <admissiblePaths>
    <admissiblePath id="direct"><linkId>AC</linkId></admissiblePath>
    <admissiblePath id="detour"><linkId>AB</linkId><linkId>BC</linkId></admissiblePath>
   </admissiblePaths>
  </demand>
  <demand id="BtoA">
   <source>Borg</source><target>Aby</target>
   <routingUnit>2</routingUnit><demandValue>3</demandValue>
  </demand>
 </demands>
</network>
