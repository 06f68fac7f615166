# French. Model-translated, and not reviewed by a native speaker.

## The kiosk

kiosk-touch = Touche l’écran pour jouer
kiosk-warning = Toujours là ? Tout sera effacé dans { $seconds } s.
kiosk-stay = Je suis là
kiosk-logo = Le logo du musée
kiosk-badSettings = Les réglages de la borne, { $file }, contiennent une erreur. { $mistake }
kiosk-mistakes-json = Ce n’est pas du JSON : { $cause }
kiosk-mistakes-unknown = « { $key } » n’est pas un réglage. Les réglages possibles ici sont : { $known }.
kiosk-mistakes-type = « { $key } » doit être { $wanted }.
kiosk-mistakes-text = un texte entre guillemets droits
kiosk-mistakes-flag = true ou false
kiosk-mistakes-seconds = un nombre de secondes de { $least } à 86400
kiosk-mistakes-list = une liste entre crochets, avec au moins une entrée
kiosk-mistakes-group = un groupe entre accolades
kiosk-mistakes-address = une adresse web qui commence par https:// ou http://
kiosk-mistakes-demo = l’une des démos, comme "dec338/sketchpad"
kiosk-mistakes-machine = l’une des machines, comme "dec338"
kiosk-mistakes-entry = le nom d’une démo, ou un groupe avec un seul de "demo", "src" et "link"
kiosk-mistakes-format = 1, le seul format que connaît cet Afterglow
kiosk-mistakes-wholeFile = le fichier entier
kiosk-mistakes-language = un code de langue, comme "en" ou "pt-BR"
kiosk-mistakes-sameSite = un fichier de ce même site

## Its settings form

builder-title = Réglages de la borne
builder-playlist = Programmes
builder-times = Durées, en secondes
builder-idleSeconds = Inactivité avant l’avertissement
builder-warningSeconds = Durée de l’avertissement
builder-tourSeconds = Durée maximale de chaque programme
builder-museum = Votre musée
builder-publicAddress = Adresse publique de votre copie, pour le code QR
builder-logo = Fichier du logo
builder-sound = Son
builder-workbench = Proposer « Sous le capot »
builder-camera = Proposer la caméra dans « Côte à côte »
builder-file = Le fichier. Vous pouvez le modifier ici, pour ajouter vos propres programmes et textes.
builder-good = Ces réglages sont corrects.
builder-save = Enregistrer kiosk.json
