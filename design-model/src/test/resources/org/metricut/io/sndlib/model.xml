<?xml version="1.0" encoding="UTF-8"?>
<model xmlns="http://sndlib.zib.de/model" version="1.0">
 <demandModel>DIRECTED</demandModel>
 <linkModel>BIDIRECTED</linkModel>
 <linkCapacityModel>MODULAR_LINK_CAPACITIES</linkCapacityModel>
 <fixedChargeModel>YES</fixedChargeModel>
 <routingModel>CONTINUOUS</routingModel>
 <admissiblePathModel>ALL_PATHS</admissiblePathModel>
 <hopLimitModel>INDIVIDUAL_HOP_LIMITS</hopLimitModel>
 <survivabilityModel>UNRESTRICTED_FLOW_RECONFIGURATION</survivabilityModel>
 <nodeModel>NO_NODE_HARDWARE</nodeModel>
 <objectiveModel>MINIMIZE_TOTAL_COST</objectiveModel>
</model>
