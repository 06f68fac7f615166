# French. Model-translated, and not reviewed by a native speaker.

## The hall

site-name = Afterglow
site-tagline = Cinq écrans des débuts de l’informatique se rallument. Choisis-en un, et joue.
site-rooms-story = Dessiner avec la lumière
site-rooms-storyWhy = Commence ici : une histoire à manipuler
site-rooms-compare = Côte à côte
site-rooms-compareWhy = Ton image, sur les cinq à la fois
site-demos = Toute l’exposition
site-hall = Toutes les machines
site-title = { $demo } · { $machine } · Afterglow
site-shared = Programme partagé
site-unknown = Rien dans le musée ne porte cette adresse.
site-footer = Chaque machine est émulée d’après son propre manuel. Rien de ce que tu fais ici ne quitte ton navigateur.

## How it works

about-open = Comment ça marche

## An exhibit

exhibit-demos = Programmes
exhibit-loading = Le tube chauffe…
exhibit-showMe = Montre-moi
exhibit-stopTour = À moi
exhibit-startAgain = Recommencer
exhibit-reallyStartAgain = Tout effacer ?
exhibit-undo = Annuler
exhibit-otherDrawing = Mon autre dessin
exhibit-remedy = Le charger avec { $option }
exhibit-ownProgram = Ce programme est celui d’un visiteur.
exhibit-pause = Pause
exhibit-resume = Reprendre
exhibit-close = Fermer
exhibit-screen = Écran
exhibit-screens-main = Principal
exhibit-screens-slave =
    { $number ->
        [1] Second écran
       *[other] Annexe { $number }
    }
exhibit-screens-console = Console { $number }
exhibit-screens-terminal = Terminal { $number }
exhibit-glass = Écran : { $machine }
exhibit-penKeys = Les flèches déplacent le crayon. Espace le pose et le lève. Tab pour sortir.
exhibit-toolKeys = Les flèches déplacent le pointeur. Espace choisit l’endroit. Échap range l’outil.
exhibit-typeKeys = Tape ici. Tab pour sortir.
exhibit-teletype = Téléscripteur
exhibit-teletypeInput = Tape au téléscripteur
exhibit-notSaved = Ce navigateur ne garde pas ton dessin : son stockage est plein ou bloqué.
exhibit-whichMachine = À quelle machine { $file } est-il destiné ?
exhibit-tools = Outils

## Its tools

tools-speed = Vitesse
tools-realTime = Temps réel
tools-slowed = { $times } × plus lent
tools-word = Quel mot ?
tools-meter = Photomètre
tools-tube = Tube
tools-fullScreen = Plein écran
tools-save = Photo
tools-share = Partager
tools-takeHome = À emporter
tools-inside = Sous le capot
tools-mute = Sans sonnerie
tools-brightness = Luminosité
tools-contrast = Contraste
tools-focus = Netteté
tools-phosphor = Phosphore
tools-phosphors-p7 = P7, à rémanence
tools-phosphors-p4 = P4, blanc
tools-phosphors-p31 = P31, vert
tools-phosphors-p22 = P22, trois couleurs
tools-vivid = Lumière éclatante
tools-tubeTitle = Régler le tube

## Slow motion

slow-button = Ralenti
slow-line = { $times } × plus lent : une seconde dure maintenant { $span }.
slow-seconds =
    { $count ->
        [one] { $count } seconde
       *[other] { $count } secondes
    }
slow-fraction = 1/{ $count } de seconde
slow-minutes = { $count } minutes
slow-hours = { $count } heures

## The light meter

meter-title = Photomètre
meter-hint = Vise une ligne pour voir sa lumière au fil du temps.
meter-flash = Éclair
meter-afterglow = Rémanence
meter-none = Ce phosphore n’a pas de rémanence
meter-short = 0,1 s
meter-long = 4 s
meter-span = Durée affichée
meter-chart =
    La lumière au point choisi, au fil du temps : { $count ->
        [one] { $count } éclair
       *[other] { $count } éclairs
    }

## Which word drew this?

word-title = Quel mot a dessiné ça ?
word-following = Le faisceau dessine ceci
word-resting = Le faisceau est éteint
word-rest = Il n’a rien à dessiner pour l’instant. Ce que tu vois, c’est le verre qui luit encore.
word-skip = Ne pas attendre
word-hint = Vise ce que tu veux sur l’écran.
word-address = Mot à l’adresse { $address }
word-fields-lit = allumé
word-fields-keep = garde
word-fields-escape = fin
word-fields-minus = −
word-fields-x = en large
word-fields-y = en haut
word-fields-dx = en large
word-fields-dy = en haut
word-fields-count = pas
word-fields-direction = sens
word-fields-character = caractère
word-fields-unused = ·
word-fields-axis = axe
word-fields-value = valeur
word-fields-field = cache
word-fields-style = style
word-fields-dots = un bit par point
word-fields-colour = couleur
word-fields-line_code = suite
word-fields-command = ordre
word-fields-size = taille
word-fields-turn = angle
word-fields-set = règle
word-fields-scale = échelle
word-colours-0 = noir
word-colours-1 = bleu
word-colours-2 = vert
word-colours-3 = cyan
word-colours-4 = rouge
word-colours-5 = magenta
word-colours-6 = jaune
word-colours-7 = blanc
word-ways-right = { $n } vers la droite
word-ways-left = { $n } vers la gauche
word-ways-up = { $n } vers le haut
word-ways-down = { $n } vers le bas
word-ways-both = { $across } et { $upward }
word-ways-none = sur place

## Controls

cabinet-functionBox = Boîtier de fonctions
cabinet-button = Bouton { $number }
cabinet-reset = Éteindre
cabinet-resetBank = Éteindre le groupe { $number }
cabinet-interrupt = Interrompre
cabinet-resetHint = Éteint les voyants de ces six boutons.
cabinet-interruptHint = Détourne l’ordinateur de son travail, si son programme est à l’écoute.
cabinet-keyboard = Clavier
cabinet-key = Touche { $number }
cabinet-accept = Accept
cabinet-lightPen = LP
cabinet-instrument = Instrument
cabinet-knob = Molette
cabinet-monitor = Moniteur
cabinet-positions-on = Oui
cabinet-positions-off = Non
cabinet-positions-colour = Couleur
cabinet-positions-mono = Mono
cabinet-positions-in = Branché
cabinet-positions-out = Retiré
cabinet-positions-internal = Interne
cabinet-positions-external = Externe
cabinet-positions-1345a = 1345A
cabinet-positions-1349a = 1349A
cabinet-positions-1349d = 1349D

## Share

share-title = Partager
share-link = Lien
share-element = Dans ta page, comme élément
share-frame = Dans ta page, comme cadre
share-copy = Copier
share-copied = Copié
share-code = Un code QR du lien
share-scan = Vise ici avec l’appareil photo de ton téléphone.
share-tooLong = Ce lien est trop long pour un code QR.
share-noSite = Colle ceci dans n’importe quelle page qui charge Afterglow.
share-drawing = Enregistrer l’écran en SVG

## When something goes wrong

trouble-noGraphics = Ce navigateur n’offre ni WebGPU ni WebGL2, et il faut l’un des deux à Afterglow pour dessiner ses tubes. Essaie d’activer l’accélération matérielle, ou un autre navigateur.
trouble-insecure = Cette page n’est pas à une adresse sécurisée : le navigateur refuse donc WebGPU, et WebGL2 n’est pas disponible non plus. Ouvre-la en https://, ou sur localhost.
trouble-wasmBlocked = WebAssembly est bloqué ici, et les machines en ont besoin. Si cette page est la tienne, ajoute wasm-unsafe-eval à script-src dans sa Content-Security-Policy.
trouble-incomplete = Une partie d’Afterglow n’est pas arrivée entière. Recharge la page ; si cela ne suffit pas, recopie le site sur son serveur.
trouble-missing = Le fichier { $file } est introuvable : son serveur a répondu { $status }.
trouble-unreachable = Impossible de récupérer le fichier { $file }. Vérifie la connexion, et que son serveur autorise cette page à l’utiliser.
trouble-tooOld = Ce navigateur est trop ancien pour faire tourner les machines : voici donc une image fixe. Il leur faut au moins Safari 16.4, Chrome 111 ou Firefox 115.
trouble-atOffset = à la position { $offset }
trouble-fromFile = Afterglow ne peut pas tourner depuis un fichier de ton disque. Il lui faut un serveur web.
trouble-notReady = Aucun programme ne tourne encore. Attends `ready`.
trouble-crashed = La machine tombe sans cesse en panne avec ce programme, et a été arrêtée.
trouble-lostReading = Le processeur graphique a été perdu pendant la lecture d’une image.
trouble-noDemo = Il n’y a pas de démo « { $demo } ».
trouble-demoNeedsSource = Le programme de cette démo est dans { $file }. Choisis ou dépose les deux fichiers ensemble.
trouble-noCommand = Il n’y a pas de commande « { $command } ».
trouble-notWords = Le mot { $index } vaut { $value }, et doit être un entier de 0 à 65535.
trouble-notTime = advance() prend un nombre de millisecondes de 0 à 3 600 000.
trouble-tryAgain = Réessayer
