?SNDlib native format; type: solution; version: 1.0

# link ( module capacity, count, ... ), with pre-installed capacity as a module
LINK-CONFIGURATIONS (
  jura ( 100 1 400 1 )
  plateau ( )
  aare ( 400 1 )
  allgaeu ( 100 1 400 1 )
  arlberg ( )
  isar ( 100 3 )
  brenner ( 100 3 )
  gotthard ( 200 1 )
  simplon ( )
  po ( 100 1 400 1 )
  frejus ( 400 1 )
)

ROUTINGS NOS (
  Zurich_Milano (
    185.5 ( gotthard )
  )
  Milano_Zurich (
    140 ( gotthard )
  )
  Zurich_Munchen (
    160 ( allgaeu )
  )
  Munchen_Zurich (
    122.5 ( allgaeu )
  )
  Geneve_Zurich (
    130 ( jura aare )
  )
  Geneve_Milano (
    64 ( frejus po )
  )
  Basel_Munchen (
    48.5 ( aare allgaeu )
  )
  Basel_Torino (
    22 ( jura frejus )
  )
  Torino_Milano (
    115 ( po )
  )
  Innsbruck_Munchen (
    57.5 ( isar )
  )
  Munchen_Milano (
    92 ( isar brenner )
  )
  Innsbruck_Geneve (
    12.5 ( brenner po frejus )
  )
)

ROUTINGS jura (
  Geneve_Zurich (
    60 ( frejus po gotthard )
    70 ( frejus po brenner isar allgaeu )
  )
  Basel_Torino (
    14.499999999999996 ( aare gotthard po )
    7.5000000000000036 ( aare allgaeu isar brenner po )
  )
)

ROUTINGS aare (
  Geneve_Zurich (
    60 ( frejus po gotthard )
    70 ( frejus po brenner isar allgaeu )
  )
  Basel_Munchen (
    48.5 ( jura frejus po brenner isar )
  )
)

ROUTINGS allgaeu (
  Zurich_Milano (
    40 ( gotthard )
    145.5 ( aare jura frejus po )
  )
  Zurich_Munchen (
    160 ( gotthard brenner isar )
  )
  Munchen_Zurich (
    47.5 ( isar brenner gotthard )
    75 ( isar brenner po frejus jura aare )
  )
  Basel_Munchen (
    48.5 ( jura frejus po brenner isar )
  )
  Innsbruck_Geneve (
    12.5 ( brenner gotthard aare jura )
  )
)

ROUTINGS isar (
  Zurich_Milano (
    185.4999946230776 ( gotthard )
    0.000005376922388222738 ( aare jura frejus po )
  )
  Innsbruck_Munchen (
    57.5 ( brenner gotthard allgaeu )
  )
  Munchen_Milano (
    14.500005376922386 ( allgaeu gotthard )
    77.49999462307761 ( allgaeu aare jura frejus po )
  )
)

ROUTINGS brenner (
  Zurich_Milano (
    185.4999946230776 ( gotthard )
    0.000005376922388222738 ( aare jura frejus po )
  )
  Munchen_Milano (
    14.500005376922386 ( allgaeu gotthard )
    77.49999462307761 ( allgaeu aare jura frejus po )
  )
  Innsbruck_Geneve (
    12.5 ( isar allgaeu aare jura )
  )
)

ROUTINGS gotthard (
  Zurich_Milano (
    185.5 ( aare jura frejus po )
  )
  Milano_Zurich (
    140 ( po frejus jura aare )
  )
)

ROUTINGS po (
  Zurich_Milano (
    185.4999946230776 ( gotthard )
    0.000005376922388222738 ( allgaeu isar brenner )
  )
  Geneve_Milano (
    64 ( jura aare allgaeu isar brenner )
  )
  Torino_Milano (
    14.500005376922388 ( frejus jura aare gotthard )
    100.49999462307761 ( frejus jura aare allgaeu isar brenner )
  )
  Innsbruck_Geneve (
    12.5 ( isar allgaeu aare jura )
  )
)

ROUTINGS frejus (
  Geneve_Milano (
    64 ( jura aare allgaeu isar brenner )
  )
  Basel_Torino (
    14.499999999999996 ( aare gotthard po )
    7.5000000000000036 ( aare allgaeu isar brenner po )
  )
  Innsbruck_Geneve (
    12.5 ( isar allgaeu aare jura )
  )
)
