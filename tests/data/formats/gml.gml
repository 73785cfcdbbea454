graph [
 node [ id 1 label "Zo&#233;" ]
 node [ id 2 label "Bob" ]
 edge [ source 1 target 2 value 3 ]
]
