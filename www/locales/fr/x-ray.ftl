# French. Model-translated, and not reviewed by a native speaker.

## Round the drawing

xRay-close = Fermer « Comment ça marche »
xRay-paces-real = Temps réel
xRay-paces-slow = Ralenti
xRay-paces-slowest = Mot à mot
xRay-codes-8 = Écrire les nombres en octal, comme son manuel
xRay-codes-16 = Écrire les mots en hexadécimal, comme son manuel
xRay-drawing = { $machine } : un schéma animé de ses parties. { $parts }.
xRay-rates = La machine lit { $words } mots pour cette image, { $hertz } fois par seconde. Ralentis-la pour en suivre un.
xRay-noRefresh = Aucune image n’est redessinée en ce moment.
xRay-says = Ce mot dit : { $meaning }
xRay-resting = Le faisceau est éteint : il n’a rien à dessiner pour l’instant.
xRay-journey = Un mot est une rangée de bits, allumés ou éteints. Un vrai mot atteint le verre en quelques millionièmes de seconde : nous en choisissons donc un, et nous étirons son voyage. Tout le reste bouge au rythme de la machine.

## In the drawing. There is room for about sixteen letters in a line, and a new line here is a new line there.

xRay-columns = un mot par colonne
xRay-address = mot { $address }
xRay-turns = { $count } tours par seconde
xRay-sector = secteur { $sector } sous les têtes
xRay-refills = { $count } remplissages/s
xRay-depth =
    { $depth ->
        [0] vide
       *[other] niveau { $depth }
    }
xRay-filling = entrée
xRay-showing = sortie
xRay-row = une rangée de { $count } lettres
xRay-twoLines = deux lignes de points chacun
xRay-used = ligne : { $used } mots sur { $room }
xRay-lends =
    prête à l’écran
    { $percent } % de son temps
xRay-onlyChanges =
    ne sert qu’à
    changer l’image
xRay-sendsAll =
    envoie ces mots
    à chaque fois
xRay-aSecond = par seconde
xRay-wordsASecond = mots par seconde
xRay-across = largeur
xRay-up = hauteur
xRay-places = { $count } pas
xRay-glyph =
    en fait
    des points
xRay-waitsFor = attend le point { $x }
xRay-counts = compte { $points } points
xRay-lit = allumé { $percent } % du temps
xRay-tryIt = essaie
xRay-unused = inutilisé
xRay-watching = guette
xRay-flash = un éclair !
xRay-touched = touché !

## The parts' names

xRay-names-drum = Tambour
xRay-names-displayFile = Liste en mémoire
xRay-names-vectorMemory = Liste en mémoire
xRay-names-pictureStore = Lignes en mémoire
xRay-names-text = Texte en mémoire
xRay-names-dots = Points en mémoire
xRay-names-noMemory = Sans mémoire
xRay-names-cdc3200 = Ordinateur
xRay-names-pdp8 = Ordinateur
xRay-names-pdp8e = Ordinateur
xRay-names-instrument = Instrument
xRay-names-word = Mot en cours
xRay-names-byte = Mot en cours
xRay-names-pushDown = Pile
xRay-names-lineBuffer = Tampon
xRay-names-dotBuffers = Tampons
xRay-names-inputBuffer = Tampons
xRay-names-accumulators = Guidage
xRay-names-counters = Guidage
xRay-names-processor = Guidage
xRay-names-sweep = Balayage
xRay-names-rom = Puce à lettres
xRay-names-writeGenerator = Compteur
xRay-names-tube = Tube
xRay-names-monitor = Tube
xRay-names-pen = Crayon
xRay-names-table = Table
xRay-names-keyboard = Clavier
xRay-names-knobs = Réglages

## What each part does

xRay-jobs-drum = L’image est écrite autour d’un tambour magnétique, sur six bandes. Chaque bande a ses propres têtes, et celle qui est allumée joue pour cet écran. Les marques claires montrent où quelque chose est écrit.
xRay-jobs-displayFile = Le fichier d’affichage est une liste de points et de lignes, rangée dans la mémoire à tores de l’ordinateur. Tu vois 32 de ses mots, avec un point clair pour chaque bit allumé.
xRay-jobs-vectorMemory = La mémoire de vecteurs contient la liste des lignes et des lettres. Tu vois 32 de ses mots, avec un point clair pour chaque bit allumé.
xRay-jobs-pictureStore = La mémoire à tores de l’ordinateur contient seize mots pour chaque ligne de l’écran. Tu vois ceux de deux lignes, avec un point clair pour chaque bit allumé.
xRay-jobs-text = Chaque lettre de l’écran est un mot dans la mémoire à tores de l’ordinateur. Tu en vois 32, avec un point clair pour chaque bit allumé.
xRay-jobs-dots = Chaque point de l’écran est un bit dans la mémoire à tores de l’ordinateur. Tu vois 32 mots de douze bits, soit deux lignes.
xRay-jobs-noMemory = Le 1349A ne peut pas garder de liste. Si l’instrument est trop occupé pour la renvoyer, l’image s’efface.
xRay-jobs-cdc3200 = Un CDC 3200 écrit l’image sur le tambour, puis il est libre pour autre chose. Il peut aussi envoyer des mots tout droit à l’écran, pour ce qui bouge.
xRay-jobs-pdp8 = Un PDP-8 exécute le programme qui écrit la liste. Il doit attendre un instant chaque fois que l’écran prend un mot dans sa mémoire.
xRay-jobs-pdp8e = Un PDP-8/E exécute le programme qui écrit l’image. Il doit attendre un instant chaque fois que l’écran prend un mot dans sa mémoire.
xRay-jobs-instrument = L’instrument qui abrite l’écran calcule l’image, et l’envoie sous forme de mots.
xRay-jobs-word = L’écran prend un mot à la fois. Chaque groupe de ses bits a son propre sens.
xRay-jobs-byte = Le contrôleur prend chaque mot qui passe sous les têtes, vide ou non. Le manuel appelle ces douze bits un byte.
xRay-jobs-pushDown = Quand la liste part dessiner une forme qui sert souvent, le chemin du retour est posé sur cette pile, puis repris quand la forme est finie. La pile est elle aussi dans la mémoire à tores.
xRay-jobs-lineBuffer = Il se remplit d’une rangée de texte, et la garde pendant les sept passages du faisceau qu’il faut à une rangée de lettres.
xRay-jobs-dotBuffers = L’un se remplit depuis la mémoire pendant que le faisceau montre l’autre. Puis ils échangent leurs rôles.
xRay-jobs-inputBuffer = La mémoire est trop lente pour suivre le faisceau. Un tampon se remplit donc de la ligne suivante pendant que le faisceau montre l’autre, puis ils échangent leurs rôles.
xRay-jobs-accumulators = Deux nombres, les accumulateurs X et Y, disent où doit être le faisceau. Chaque mot leur ajoute un peu, et des bobines autour du col du tube dévient le faisceau d’autant.
xRay-jobs-counters = Deux nombres, les registres X et Y, disent où est le faisceau. Ils comptent point par point le long d’une ligne, et des aimants autour du col du tube dévient le faisceau d’autant.
xRay-jobs-processor = Le processeur de vecteurs prend l’endroit qu’indique un mot, et y fait glisser le faisceau en ligne droite.
xRay-jobs-sweep = Il tire le faisceau à travers l’écran, ligne après ligne, quelle que soit l’image. Les mots ne font qu’allumer et éteindre le faisceau.
xRay-jobs-rom = Une mémoire morte contient la forme de chaque lettre, en cinq points sur sept. Elle en donne une ligne à chaque passage du faisceau.
xRay-jobs-writeGenerator = Le générateur d’écriture compte les points au passage du faisceau. Quand il arrive au nombre du mot, il allume la couleur du mot.
xRay-jobs-tube = Au fond, un canon tire un faisceau d’électrons. Le faisceau est dévié à la sortie du col, et le verre luit là où il arrive.
xRay-jobs-monitor = C’est un tube de téléviseur. Au fond, un canon tire un faisceau d’électrons, et le verre luit là où il arrive.
xRay-jobs-pen = Le crayon optique n’émet aucune lumière. Il voit un éclair quand le faisceau passe dessous, et l’instant de cet éclair dit à l’ordinateur ce que tu as touché.
xRay-jobs-table = Une table à numériser dit à l’ordinateur où est son stylet. Ici, le verre en tient lieu.
xRay-jobs-keyboard = Une touche va à l’ordinateur, et non à l’écran. C’est le programme qui décide quoi mettre en mémoire.
xRay-jobs-knobs = Les molettes et les touches sont celles de l’instrument, qui répond en envoyant de nouveaux mots.
