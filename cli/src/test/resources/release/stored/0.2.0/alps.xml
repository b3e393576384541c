<?xml version="1.0" encoding="UTF-8"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <networkStructure>
  <nodes coordinatesType="geographical">
   <node id="Geneve">
    <coordinates>
     <x>6.14</x>
     <y>46.2</y>
    </coordinates>
   </node>
   <node id="Basel">
    <coordinates>
     <x>7.59</x>
     <y>47.56</y>
    </coordinates>
   </node>
   <node id="Zurich">
    <coordinates>
     <x>8.54</x>
     <y>47.38</y>
    </coordinates>
   </node>
   <node id="Munchen">
    <coordinates>
     <x>11.58</x>
     <y>48.14</y>
    </coordinates>
   </node>
   <node id="Innsbruck">
    <coordinates>
     <x>11.4</x>
     <y>47.27</y>
    </coordinates>
   </node>
   <node id="Milano">
    <coordinates>
     <x>9.19</x>
     <y>45.46</y>
    </coordinates>
   </node>
   <node id="Torino">
    <coordinates>
     <x>7.69</x>
     <y>45.07</y>
    </coordinates>
   </node>
  </nodes>
  <links>
   <link id="jura">
    <source>Geneve</source>
    <target>Basel</target>
    <preInstalledModule>
     <capacity>100</capacity>
     <cost>0</cost>
    </preInstalledModule>
    <additionalModules>
     <addModule>
      <capacity>100</capacity>
      <cost>15237.5</cost>
     </addModule>
     <addModule>
      <capacity>400</capacity>
      <cost>36518.75</cost>
     </addModule>
    </additionalModules>
   </link>
   <link id="plateau">
    <source>Geneve</source>
    <target>Zurich</target>
    <setupCost>18000</setupCost>
    <additionalModules>
     <addModule>
      <capacity>100</capacity>
      <cost>15856.25</cost>
     </addModule>
     <addModule>
      <capacity>400</capacity>
      <cost>37653.125</cost>
     </addModule>
    </additionalModules>
   </link>
   <link id="aare">
    <source>Basel</source>
    <target>Zurich</target>
    <preInstalledModule>
     <capacity>400</capacity>
     <cost>0</cost>
    </preInstalledModule>
   </link>
   <link id="allgaeu">
    <source>Zurich</source>
    <target>Munchen</target>
    <preInstalledModule>
     <capacity>100</capacity>
     <cost>0</cost>
    </preInstalledModule>
    <additionalModules>
     <addModule>
      <capacity>100</capacity>
      <cost>16520</cost>
     </addModule>
     <addModule>
      <capacity>400</capacity>
      <cost>38870</cost>
     </addModule>
    </additionalModules>
   </link>
   <link id="arlberg">
    <source>Zurich</source>
    <target>Innsbruck</target>
    <setupCost>24000</setupCost>
    <additionalModules>
     <addModule>
      <capacity>100</capacity>
      <cost>15946.25</cost>
     </addModule>
     <addModule>
      <capacity>400</capacity>
      <cost>37818.125</cost>
     </addModule>
    </additionalModules>
   </link>
   <link id="isar">
    <source>Munchen</source>
    <target>Innsbruck</target>
    <preInstalledModule>
     <capacity>100</capacity>
     <cost>0</cost>
    </preInstalledModule>
    <additionalModules>
     <addModule>
      <capacity>100</capacity>
      <cost>12830</cost>
     </addModule>
     <addModule>
      <capacity>400</capacity>
      <cost>32105</cost>
     </addModule>
    </additionalModules>
   </link>
   <link id="brenner">
    <source>Innsbruck</source>
    <target>Milano</target>
    <preInstalledModule>
     <capacity>100</capacity>
     <cost>0</cost>
    </preInstalledModule>
    <additionalModules>
     <addModule>
      <capacity>100</capacity>
      <cost>18387.5</cost>
     </addModule>
     <addModule>
      <capacity>400</capacity>
      <cost>42293.75</cost>
     </addModule>
    </additionalModules>
   </link>
   <link id="gotthard">
    <source>Zurich</source>
    <target>Milano</target>
    <preInstalledModule>
     <capacity>200</capacity>
     <cost>0</cost>
    </preInstalledModule>
    <additionalModules>
     <addModule>
      <capacity>100</capacity>
      <cost>15777.5</cost>
     </addModule>
     <addModule>
      <capacity>400</capacity>
      <cost>37508.75</cost>
     </addModule>
    </additionalModules>
   </link>
   <link id="simplon">
    <source>Geneve</source>
    <target>Milano</target>
    <setupCost>21500</setupCost>
    <additionalModules>
     <addModule>
      <capacity>100</capacity>
      <cost>17847.5</cost>
     </addModule>
     <addModule>
      <capacity>400</capacity>
      <cost>41303.75</cost>
     </addModule>
    </additionalModules>
   </link>
   <link id="po">
    <source>Milano</source>
    <target>Torino</target>
    <preInstalledModule>
     <capacity>100</capacity>
     <cost>0</cost>
    </preInstalledModule>
    <additionalModules>
     <addModule>
      <capacity>100</capacity>
      <cost>12695</cost>
     </addModule>
     <addModule>
      <capacity>400</capacity>
      <cost>31857.5</cost>
     </addModule>
    </additionalModules>
   </link>
   <link id="frejus">
    <source>Torino</source>
    <target>Geneve</target>
    <routingCost>12.5</routingCost>
    <additionalModules>
     <addModule>
      <capacity>100</capacity>
      <cost>16205</cost>
     </addModule>
     <addModule>
      <capacity>400</capacity>
      <cost>38292.5</cost>
     </addModule>
     <addModule>
      <capacity>10</capacity>
      <cost>1850</cost>
     </addModule>
    </additionalModules>
   </link>
  </links>
 </networkStructure>
 <demands>
  <demand id="Zurich_Milano">
   <source>Zurich</source>
   <target>Milano</target>
   <demandValue>185.5</demandValue>
  </demand>
  <demand id="Milano_Zurich">
   <source>Milano</source>
   <target>Zurich</target>
   <demandValue>140</demandValue>
  </demand>
  <demand id="Zurich_Munchen">
   <source>Zurich</source>
   <target>Munchen</target>
   <demandValue>160</demandValue>
  </demand>
  <demand id="Munchen_Zurich">
   <source>Munchen</source>
   <target>Zurich</target>
   <demandValue>122.5</demandValue>
  </demand>
  <demand id="Geneve_Zurich">
   <source>Geneve</source>
   <target>Zurich</target>
   <demandValue>130</demandValue>
  </demand>
  <demand id="Geneve_Milano">
   <source>Geneve</source>
   <target>Milano</target>
   <demandValue>64</demandValue>
  </demand>
  <demand id="Basel_Munchen">
   <source>Basel</source>
   <target>Munchen</target>
   <demandValue>48.5</demandValue>
  </demand>
  <demand id="Basel_Torino">
   <source>Basel</source>
   <target>Torino</target>
   <demandValue>22</demandValue>
  </demand>
  <demand id="Torino_Milano">
   <source>Torino</source>
   <target>Milano</target>
   <demandValue>115</demandValue>
  </demand>
  <demand id="Innsbruck_Munchen">
   <source>Innsbruck</source>
   <target>Munchen</target>
   <demandValue>57.5</demandValue>
  </demand>
  <demand id="Munchen_Milano">
   <source>Munchen</source>
   <target>Milano</target>
   <demandValue>92</demandValue>
  </demand>
  <demand id="Innsbruck_Geneve">
   <source>Innsbruck</source>
   <target>Geneve</target>
   <demandValue>12.5</demandValue>
  </demand>
 </demands>
</network>
