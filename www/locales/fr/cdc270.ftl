# French. Model-translated, and not reviewed by a native speaker.

## The machine

machines-cdc270-name = CDC Digigraphic 270
machines-cdc270-year = 1965
machines-cdc270-why = Une planche à dessin faite de lumière, large d’un demi-mètre.
machines-cdc270-picture = Un dessin technique bleu pâle sur un écran rond

## Which word drew this?

word-meanings-step = Envoie le faisceau : { $move }. Ce byte est sur la bande { $band } du tambour, dans le secteur { $sector }.
word-meanings-step_from_core = Envoie le faisceau : { $move }. Ce byte vient de l’ordinateur, et non du tambour.
word-meanings-dwell = Attends, faisceau allumé, qu’il rattrape son retard.
word-meanings-bright_point = Fais un point très brillant.
word-meanings-reset = Saute à travers l’écran. Le faisceau est resté allumé : il laisse une traînée.
word-meanings-control_byte = Change un réglage, avec le faisceau resté allumé.
