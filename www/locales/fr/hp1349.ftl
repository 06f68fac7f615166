# French. Model-translated, and not reviewed by a native speaker.

## The machine

machines-hp1349-name = HP 1349
machines-hp1349-year = Années 1980
machines-hp1349-why = Des lignes nettes, sans pixels, pour les instruments de mesure.
machines-hp1349-picture = Un spectre vert aux pics aigus, sur une grille

## Which word drew this?

word-meanings-plot = Trace une ligne jusqu’à la hauteur { $y }, aussi loin à droite que l’a dit le dernier mot X.
word-meanings-graph = Avance d’un pas sur la courbe, jusqu’à la hauteur { $y }.
word-meanings-stroke_letter = Dessine le caractère « { $letter } », trait par trait.
word-meanings-stroke_symbol = Dessine le symbole numéro { $code }, trait par trait.
word-meanings-rewritten = L’instrument vient d’écrire autre chose ici.

## Controls

cabinet-switches-cable = Câble
cabinet-switches-characters = Lettres
cabinet-switches-model = Modèle
cabinet-switches-hum = Ronflement
cabinet-switches-sync = Sync
cabinet-switches-memory = Mémoire
