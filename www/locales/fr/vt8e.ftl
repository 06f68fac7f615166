# French. Model-translated, and not reviewed by a native speaker.

## The machine

machines-vt8e-name = DEC VT8-E
machines-vt8e-year = 1973
machines-vt8e-why = Un terminal qui lit tout droit dans la mémoire de l’ordinateur.
machines-vt8e-picture = Des majuscules blanches sur un écran de télévision sombre

## Which word drew this?

word-meanings-letter = Affiche le caractère « { $letter } ».
word-meanings-letter_blinking = Affiche le caractère « { $letter } », clignotant.
word-meanings-letter_bright = Affiche le caractère « { $letter } », très brillant.
word-meanings-letter_cursor = Affiche tour à tour « { $letter } » et son négatif, comme curseur.
word-meanings-dots = Allume { $count } des douze prochains points de la ligne { $y }.
word-meanings-black_level = Aucun mot n’a dessiné ça. La luminosité est si forte que le noir luit.

## Controls

cabinet-switches-sense = Sense
cabinet-switches-columns = Colonnes
cabinet-switches-mains = Secteur
cabinet-switches-keyboard = ASCII

## Its keyboard

cabinet-keys-escape = ESC
cabinet-keys-tab = TAB
cabinet-keys-control = CTRL
cabinet-keys-shift = SHIFT
cabinet-keys-rubout = RUB OUT
cabinet-keys-return = RETURN
cabinet-keys-lineFeed = LF
cabinet-keys-space = Espace
cabinet-keys-home = HOME
cabinet-keys-lock = LOCK
cabinet-keys-eraseLine = EOL
cabinet-keys-eraseScreen = EOS
cabinet-keys-left = Gauche
cabinet-keys-right = Droite
cabinet-keys-up = Haut
cabinet-keys-down = Bas
