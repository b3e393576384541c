?SNDlib native format; type: solution; version: 1.0

# link ( module capacity, count, ... ), with pre-installed capacity as a module
LINK-CONFIGURATIONS (
  AB ( 40 2 )
  BC ( 10 2 40 1 )
  CD ( 10 2 )
  DA ( )
  AC ( )
)

ROUTINGS NOS (
  A_C (
    60 ( AB BC )
  )
  A_B (
    20 ( AB )
  )
  D_C (
    20 ( CD )
  )
)
