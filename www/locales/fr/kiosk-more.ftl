# French. Model-translated, and not reviewed by a native speaker.

## A kiosk's address, and more mistakes in its settings

kiosk-address-bad = L’adresse de cette borne contient une erreur. { $mistake }
kiosk-address-newer = Elle vient d’une version plus récente d’Afterglow.
kiosk-address-damaged = L’adresse est tronquée ou abîmée. Copiez-la de nouveau dans le configurateur.
kiosk-address-large = Les réglages et leurs fichiers dépassent 4 Mo.
kiosk-address-notCarried = Elle nomme le fichier { $file }, mais ne le contient pas.
kiosk-mistakes-pin = un code de 4 à 12 chiffres
kiosk-mistakes-base64 = un fichier en base 64
kiosk-mistakes-anyList = une liste entre crochets
kiosk-mistakes-number = un nombre entier de 0 à { $least }
kiosk-mistakes-mapping = un groupe avec "key", ou "pad" et "padButton", et avec "exhibit" ou "button"

## Setting up a kiosk from its address

setUp-title = Configurer cette borne
setUp-offer = Une fois installée, elle démarre en plein écran et fonctionne sans réseau.
setUp-byMenu = Pour la garder sur cet appareil, choisissez Installer ou Sur l’écran d’accueil dans le menu du navigateur.
setUp-heartbeat = L’autoriser à signaler son état à { $address } chaque minute
setUp-camera = Autoriser les visiteurs à utiliser la caméra
setUp-install = Installer et démarrer
setUp-start = Démarrer

## The bar at the foot of a kiosk

access-bar = Aide et langues
access-large = Texte agrandi
access-low = Commandes en bas
access-aloud = Lire à voix haute
access-keypad-direct = Maintiens Entrée pour atteindre les autres commandes.
access-keypad-choosing = Les flèches choisissent, Entrée appuie.
access-keypad-entered = Les flèches et Entrée agissent ici. Maintiens Entrée pour sortir.
access-keypad-slider = Les flèches règlent, Entrée permet de sortir.

## The staff page

staff-pin = Code du personnel
staff-wrongPin = Code incorrect
staff-locked = Attendez une minute.
staff-title = Page du personnel
staff-restart = Redémarrer
staff-health = Cette borne
staff-name = Nom
staff-version = Version
staff-backend = Affichage
staff-frameRate = Images par seconde
staff-screen = Écran
staff-offline = Copie hors ligne
staff-voice = Voix
staff-yes = Oui
staff-no = Non
staff-none = Néant
staff-use = Fréquentation
staff-day = Jour
staff-visits = Visites
staff-minutes = Minutes
staff-saveCounts = Enregistrer tous les comptages en CSV
staff-faults = Pannes récentes
staff-restarted = Une machine s’est arrêtée et a été relancée.
staff-graphicsLost = La carte graphique a été perdue, et l’image a été reconstruite.
staff-inputs = Tester les commandes
staff-inputsHow = Touchez l’écran, et appuyez sur chaque touche et chaque bouton.
staff-pointer = Doigt, stylet ou souris
staff-keys = Touches
staff-gamepad = Manette { $number }
staff-bell = Faire sonner
staff-camera = Essayer la caméra
