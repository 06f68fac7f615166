# French. Model-translated, and not reviewed by a native speaker.

## Side by side

compare-tagline = Une image, et cinq façons de la dessiner avec un seul point de lumière. Fais la tienne.
compare-tube = { $machine } : l’image
compare-words = mots de mémoire
compare-refreshes = images par seconde
compare-gaveUp = Laissé de côté : { $what }.
compare-nothingLost = Tout a trouvé sa place.
compare-open = Ouvrir sur la machine
compare-back = Revenir aux cinq

## How each machine draws

compare-way-cdc270 = Suit les lignes à tout petits pas, lus sur un tambour qui tourne.
compare-way-dec338 = Suit les lignes, en exécutant leur liste comme un programme.
compare-way-saskatchewan = Balaie comme un téléviseur, avec seize mots par ligne.
compare-way-vt8e = Balaie comme un téléviseur, avec un bit par point.
compare-way-hp1349 = Glisse de point en point, d’après sa propre mémoire.

## What each gives up of any photograph

compare-photograph-cdc270 = Les couleurs sont perdues, et le reste est devenu des lignes.
compare-photograph-dec338 = Les couleurs sont perdues, et le reste est devenu des lignes.
compare-photograph-saskatchewan = Les détails fins sont perdus, et presque toutes les couleurs.
compare-photograph-vt8e = Les couleurs sont perdues : chaque point est allumé ou éteint.
compare-photograph-hp1349 = Les couleurs sont perdues, et le reste est devenu des lignes.

## Making a picture

compare-desk = Fais une image
compare-scribble = Gribouille ici
compare-clear = Effacer
compare-word = Tape un mot
compare-file = Ouvrir une image…
compare-fileHint = Une photo, un dessin SVG ou un tracé HP-GL. Tu peux aussi déposer le fichier sur la page.
compare-slow = Ralentir les cinq
compare-shade = Hachurer les formes pleines
compare-hint = Ce que tu fais devient un vrai programme pour chaque machine. Ensuite, ralentis-les et regarde cinq points au travail.
compare-slowHint = Trois points suivent les lignes. Les deux autres balaient l’écran rangée par rangée, et s’allument en croisant l’image. Les longues attentes sont sautées.
compare-drawing = Dessin en cours…

## The camera

compare-camera = Dessine-moi
compare-cancel = Annuler
compare-cameraPrivate = La caméra prend une seule photo, et rien ne quitte ce navigateur.
compare-cameraRefused = La caméra n’a pas été autorisée. Autorise-la dans le navigateur, ou fais une image autrement.
compare-noCamera = Cette page ne trouve aucune caméra. Tu peux quand même faire une image autrement.

## Links

compare-photographPrivate = Cette photo ne quitte jamais ce navigateur, et n’est jamais mise dans un lien.
compare-inLink = Le lien contient l’image elle-même : rien n’est envoyé.
compare-photographNotInLink = Une photo n’est jamais mise dans un lien. Celui-ci ouvre la page sans elle.
compare-tooLargeForLink = Cette image est trop grande pour un lien. Celui-ci ouvre la page sans elle.
