graph [
  node [
    id 0
    label "1"
  ]
  node [
    id 1
    label "2"
  ]
  node [
    id 2
    label "3"
  ]
  node [
    id 3
    label "4"
  ]
  node [
    id 4
    label "5"
  ]
  edge [
    source 0
    target 1
    weight 1.5
    kind "a, b"
  ]
  edge [
    source 0
    target 4
    weight 3.0
    kind "a, b"
  ]
  edge [
    source 1
    target 2
    weight 2.0
    kind "a, b"
  ]
  edge [
    source 1
    target 3
    weight 1.0
    kind "a, b"
  ]
  edge [
    source 2
    target 3
    weight 0.5
    kind "a, b"
  ]
  edge [
    source 3
    target 4
    weight 1.0
    kind "a, b"
  ]
]
