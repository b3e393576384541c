# Made up, with the quirks of real topologies.
Creator "metricut"
graph [
  label "Islands [test]"
  node [
    id 0
    label "S&atilde;o Tomé"
    Longitude 6.0
    Latitude 0.0
    graphics [ x 12 y 40 label "not this" ]
  ]
  node [
    id 1
    label "Port"
    Longitude 7
    Latitude 0
  ]
  node [
    id 2
    label "Port"
    hyperedge 1
  ]
  node [
    id 3
    label "R&#38;D"
  ]
  node [
    id 4
  ]
  edge [
    source 0
    target 1
    id "e1"
    LinkSpeed "2.5"
    LinkSpeedUnits "G"
    LinkSpeedRaw 2500000000.0
  ]
  edge [
    source 0
    target 1
    LinkSpeed "64"
    LinkSpeedUnits "K"
  ]
  edge [
    source 1
    target 2
    id "e1"
  ]
  edge [
    source 2
    target 3
  ]
  edge [
    source 3
    target 3
  ]
]
