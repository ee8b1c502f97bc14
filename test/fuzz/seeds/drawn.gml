Creator "me"
graph [
  directed 1
  node [ id 0 label "a &amp; b" graphics [ x 1.5 y 2 ] ]
  node [ id 1 graphics [ center [ x 0 y 0 ] ] LabelGraphics [ text "c" ] ]
  edge [ source 0 target 1 graphics [ Line [ point [ x 3 y 4 ] ] ] ]
]
