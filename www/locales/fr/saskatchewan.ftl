# French. Model-translated, and not reviewed by a native speaker.

## The machine

machines-saskatchewan-name = Écran couleur de Saskatchewan
machines-saskatchewan-year = Début des années 70
machines-saskatchewan-why = Conçu pour des cartes en couleur, il n’a connu que le noir et blanc.
machines-saskatchewan-picture = Une carte de l’ouest du Canada aux couleurs vives

## Which word drew this?

word-meanings-spot = Sur la ligne { $y }, allume un point { $colour }, à { $x } en largeur.
word-meanings-run = Sur la ligne { $y }, commence le { $colour } à { $x }, et garde-le jusqu’à { $end }.

## Controls

cabinet-switches-monitor = Moniteur
cabinet-switches-red = Rouge
cabinet-switches-green = Vert
cabinet-switches-blue = Bleu
cabinet-switches-core = Mémoire

## The computer's console, as buttons 0 to 2

cabinet-console-halt = Arrêter
cabinet-console-clear = Effacer
cabinet-console-continue = Continuer
