graph [
  multigraph 1
  node [
    id 0
    label "Ash"
  ]
  node [
    id 1
    label "Br&#252;"
  ]
  node [
    id 2
    label "Cor"
  ]
  edge [
    source 0
    target 1
    key 0
    month "2019-01"
    weight 5
  ]
  edge [
    source 0
    target 1
    key 1
    month "2019-02"
    weight 7
  ]
  edge [
    source 0
    target 2
    key 0
    month "2019-01"
    weight 3
  ]
  edge [
    source 1
    target 2
    key 0
    month "2019-02"
    weight 1200
  ]
]
