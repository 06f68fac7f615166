# French. Model-translated, and not reviewed by a native speaker.

## The kiosk builder

builder-welcome = Choisissez ce que montre votre borne et suivez l’aperçu. Emportez-la ensuite sous forme d’une adresse ou d’un téléchargement.
builder-dropSettings = Ouvrir un ancien kiosk.json
builder-pasteAddress = Ou collez l’adresse d’une borne
builder-opened = Les réglages sont ouverts.
builder-openedWithCare = Les réglages sont ouverts. Ils activent un signal de vie ou la caméra : vérifiez que vous le voulez, sous « Fonctionnement ».
builder-preview = Aperçu
builder-upright = Écran vertical
builder-all = Tout cocher
builder-none = Tout décocher
builder-noExhibits = Cochez au moins un programme.
builder-dropProgram = Déposez ou choisissez un dessin ou un programme à vous
builder-pasteLink = Ou collez un lien de partage
builder-order = Leur ordre
builder-earlier = Avancer { $title }
builder-later = Reculer { $title }
builder-remove = Retirer { $title }
builder-machine = Machine
builder-own-title = Titre
builder-own-invitation = Invitation
builder-own-placard = Cartel
builder-own-description = L’image en mots
builder-dropLogo = Déposez ou choisissez votre logo
builder-notPicture = { $file } n’est pas une image que le navigateur sait afficher.
builder-largeFile = { $file } dépasse 2 Mo.
builder-missingFile = { $file } n’est pas sur ce site. Déposez-le sous « Programmes » pour l’inclure dans l’adresse et le téléchargement.
builder-name = Nom de cette borne
builder-languages = Langues
builder-firstLanguage = Langue de départ de chaque visiteur
builder-ownLanguage = Code d’une langue que vous avez ajoutée
builder-missingLanguage = Ce site n’a pas de fichier locales/{ $code }.ftl.
builder-wording = Vos propres mots
builder-wordingHow = Cherchez une phrase, ou désignez-la dans l’aperçu. Gardez tout mot entre accolades : une valeur s’y place.
builder-wordingIn = Langue des phrases
builder-search = Chercher une phrase
builder-point = Désigner une phrase
builder-pointNow = Appuyez sur la phrase dans l’aperçu
builder-noPhrase = Aucune phrase ne correspond. Les textes de vos programmes sont sous « Leur ordre ».
builder-everyPhrase = Lister toutes les phrases
builder-more = Afficher la suite
builder-ourWords = Revenir au texte d’origine
builder-controls = Touches et boutons
builder-addControl = Affecter une touche ou un bouton de manette
builder-pressNow = Appuyez dessus maintenant
builder-key = Touche { $key }
builder-padButton = Manette { $pad }, bouton { $button }
builder-goTo = Aller à { $title }
builder-anyMachine = Bouton { $button } de toute machine
builder-running = Fonctionnement
builder-accessibility = Proposer le texte agrandi, les commandes en bas, la lecture à voix haute et le pavé de touches
builder-staffPin = Code du personnel, de 4 à 12 chiffres
builder-heartbeat = Adresse du signal de vie
builder-staffHow = Avec un code, un appui de trois secondes en haut à droite ouvre la page du personnel. Laissez une case vide pour vous en passer.
builder-finish = L’emporter sur la borne
builder-byAddress = Une adresse
builder-byAddressHow = Ouvrez-la une fois sur la tablette ou le PC, et installez-la. Ensuite, plus besoin de réseau.
builder-address = Adresse de la borne
builder-openHere = L’ouvrir sur cet ordinateur
builder-noCode = L’adresse est trop longue pour un code QR. Envoyez-la par courriel, ou prenez un logo plus petit.
builder-noAddress = Vos fichiers sont trop gros pour une adresse. Utilisez le téléchargement.
builder-byZip = Un téléchargement
builder-byZipHow = Pour un ordinateur sans aucun réseau. Décompressez-le sur place, et ouvrez le fichier de démarrage pour Linux, Windows ou macOS.
builder-download = Télécharger le zip
builder-zipFailed = { $file } n’a pas pu être récupéré en entier sur ce site. Vérifiez le réseau, et réessayez.
builder-labels = Cartels muraux
builder-showLabels = Créer les cartels
builder-print = Imprimer
builder-noCodes = Pour les codes QR, indiquez l’adresse publique de votre copie.
builder-readMe =
    Décompressez tout le dossier sur l’ordinateur de la borne, et ouvrez le fichier de démarrage qui lui correspond.
    Windows : double-cliquez sur start-windows.bat. Il faut Chrome ou Edge.
    Linux : faites un clic droit sur start-linux.sh, et exécutez-le comme un programme. Il faut Chromium, Chrome, Edge ou Firefox, et Python 3 ou Node.js.
    macOS : faites un clic droit sur start-macos.command, et choisissez Ouvrir. Il faut la même chose que sous Linux.
    Pour arrêter la borne, fermez sa fenêtre avec Alt+F4 ou Commande+Q, et refermez-la dès qu’elle revient.
    Pour la modifier, ouvrez site/kiosk.json dans le configurateur, enregistrez-le, et mettez le nouveau fichier à sa place.
