# French. Model-translated, and not reviewed by a native speaker.

## The machine

machines-dec338-name = DEC 338
machines-dec338-year = 1967
machines-dec338-why = Un petit ordinateur, un crayon optique et une feuille de près de deux mètres.
machines-dec338-picture = Deux vaisseaux laissent des traînées jaune-vert autour d’une étoile

## Which word drew this?

word-meanings-point = Allume un point, à { $x } en largeur et { $y } en hauteur.
word-meanings-vector = Trace une ligne : { $move }.
word-meanings-vector_continue = Trace une ligne : { $move }. Puis continue jusqu’au bord.
word-meanings-short_vector = Trace une ligne courte : { $move }.
word-meanings-increment = Fais deux petits trajets de trois pas au plus.
word-meanings-character = Dessine le caractère « { $letter } », d’après sa forme en mémoire.
word-meanings-character_pair = Dessine deux caractères d’après leur forme en mémoire. Celui-ci est « { $letter } ».
word-meanings-graph_y = Fais un pas à droite, et allume un point à la hauteur { $value }.
word-meanings-graph_x = Monte d’un pas, et allume un point à { $value } en largeur.

## Controls

cabinet-switches-zoom = Zoom
