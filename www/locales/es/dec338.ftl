# Spanish. Model-translated, and not reviewed by a native speaker.

## The machine

machines-dec338-name = DEC 338
machines-dec338-year = 1967
machines-dec338-why = Un ordenador pequeño, un lápiz óptico y un papel de casi dos metros.
machines-dec338-picture = Dos naves dejan estelas verde amarillentas alrededor de una estrella

## Which word drew this?

word-meanings-point = Enciende un punto, a { $x } de ancho y { $y } de alto.
word-meanings-vector = Traza una línea: { $move }.
word-meanings-vector_continue = Traza una línea: { $move }. Y sigue hasta el borde.
word-meanings-short_vector = Traza una línea corta: { $move }.
word-meanings-increment = Da dos paseítos de hasta tres pasos cada uno.
word-meanings-character = Dibuja el carácter «{ $letter }», según su forma en la memoria.
word-meanings-character_pair = Dibuja dos caracteres según su forma en la memoria. Este es «{ $letter }».
word-meanings-graph_y = Da un paso a la derecha y enciende un punto a la altura { $value }.
word-meanings-graph_x = Sube un paso y enciende un punto a { $value } de ancho.

## Controls

cabinet-switches-zoom = Zoom
