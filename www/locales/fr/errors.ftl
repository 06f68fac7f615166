# French. Model-translated, and not reviewed by a native speaker.

## Any file

error-verbatim = { $text }
error-file-too-large = le fichier dépasse la limite de { $megabytes } Mo
error-either = { $first } ou { $second }
error-which-machine = { $what } à { $machines } : indique la machine
error-file-empty = le fichier est vide
error-not-text-or-tape = ce n’est ni du texte, ni un ruban perforé BIN ou RIM
error-machine-left-out = cette version ne contient pas { $id }
error-tape-without-pdp8 = c’est un ruban de PDP-8, et { $id } n’a pas de PDP-8
error-bare-words-could-be = des mots bruts pourraient convenir

## Machines, options and the bus

error-no-machine = il n’y a pas de machine `{ $id }` ; les machines sont { $known }
error-no-option = { $machine } n’a pas d’option `{ $key }` ; ses options sont { $known }
error-option-value = `{ $key }` ne peut pas valoir `{ $value }` ; cette option accepte { $known }
error-not-a-time = `{ $text }` n’est pas une durée : écris un nombre et son unité, comme 250us, 100ms ou 1.5s
error-no-bus = cette machine a son propre ordinateur, et aucun bus où un hôte pourrait écrire
error-write-too-wide = le mot { $index } vaut { $value }, ce qui ne tient pas sur { $bits } bits
error-write-too-many = { $given } mots ont été donnés, et la machine en contient { $room }
error-bus-busy = le bus n’a pas encore pris les mots écrits auparavant
error-nothing-to-read = seul un HP 1349D dont le câble est branché peut être lu

## Links

error-link-not-a-link = ce n’est pas un lien vers un programme
error-link-newer = ce lien est au format { $format }, d’un Afterglow plus récent ; celui-ci lit le format { $known }
error-link-damaged = ce lien a été coupé ou modifié, et son programme n’a donc pas été lancé ; redemande-le
error-link-too-large = une fois décompressé, ce lien dépasse la limite de { $megabytes } Mo

## Paper tape

error-tape-no-leader = le ruban n’a pas d’amorce (des rangées à 200) suivie d’un programme
error-tape-no-words = le ruban ne contient aucun mot
error-tape-checksum = la somme de contrôle est { $punched }, mais le total du ruban est { $sum } : il est abîmé
error-tape-cut-short = le ruban est coupé : il s’arrête avant son amorce de fin
error-tape-odd-frame = la rangée { $frame } ne veut rien dire sur un ruban BIN ou RIM
error-tape-half-word = la rangée { $frame } est à la place d’un demi-mot : le ruban est abîmé ou coupé

## Bare words

error-no-bare-words = { $id } prend du code PAL ou un ruban perforé, pas des mots bruts
error-word-not-octal = `{ $token }` n’est pas un nombre octal
error-word-not-hexadecimal = `{ $token }` n’est pas un nombre hexadécimal
error-word-too-wide = `{ $token }` ne tient pas dans un mot de { $bits } bits
error-too-many-words = { $id } ne contient que { $most } mots
error-dump-address = `{ $address }` semble être une adresse, mais ne fait pas suite à la ligne précédente : retire les adresses, ou comble le trou
error-dump-odd-bytes = le nombre d’octets est impair, et chaque mot du HP en prend deux
error-dump-byte-order = si ces octets sont des mots du HP, impossible de savoir lequel vient en premier : écris chaque mot en quatre chiffres hexadécimaux
error-file-no-words = le fichier ne contient aucun mot

## PAL

error-source-no-words = le code source ne produit aucun mot
error-pal-too-many-words = le code source dépasse la limite de { $most } mots
error-pal-unclosed-bracket = ce `<` n’a pas de `>`
error-pal-unexpected = `{ $character }` n’est pas attendu ici
error-pal-page-full = la page est pleine : ce littéral ou ce lien a besoin de { $address }, qu’utilise la ligne { $line } ; commence une nouvelle PAGE plus tôt
error-pal-no-field = il n’y a pas de champ { $field } : ils vont de 0 à 7
error-pal-fixmri = FIXMRI prend NOM=VALEUR
error-pal-needs-symbol = { $name } prend un symbole
error-pal-font-alignment = VCFONT doit commencer à un multiple de { $alignment }
error-pal-text = TEXT prend /son texte/
error-pal-unclosed-text = ce texte n’a pas de `{ $delimiter }` final sur sa ligne
error-pal-no-six-bit-code = `{ $character }` n’a pas de code à six bits
error-pal-condition = un `<` doit suivre la condition
error-undefined = `{ $name }` n’est pas défini
error-pal-used-too-soon = `{ $name }` est utilisé avant sa définition, qui dépend elle-même d’une autre plus loin
error-pal-already-label = `{ $name }` est déjà l’étiquette de { $value } ; seuls six caractères comptent
error-pal-already-name = `{ $name }` est déjà le nom de { $value } ; seuls six caractères comptent
error-pal-off-page = { $target } est sur une autre page, et une instruction indirecte ne peut pas l’atteindre par un lien
error-pal-literals-full = la page est pleine de littéraux
error-pal-divides-by-zero = ceci divise par zéro
error-pal-needs-character = un caractère ASCII doit suivre `"`
error-pal-literals-too-deep = les littéraux sont imbriqués sur plus de { $most } niveaux
error-pal-space-after-operator = ne mets pas d’espace avant cet opérateur ni après un signe : en PAL, une espace veut dire OU
error-pal-value-missing = il manque une valeur ici
error-pal-not-octal = `{ $digits }` n’est pas un nombre octal ; écris DECIMAL avant
error-pal-unsettled = `{ $name }` ne se fixe jamais : sa valeur dépend d’elle-même
error-pal-macro = les macros (DEFINE) ne sont pas prises en charge : écris la macro en entier partout où elle sert
error-pal-dubl = `{ $text }` n’est pas un nombre DUBL : écris un entier de -8388608 à 8388607
error-pal-fltg = `{ $text }` n’est pas un nombre FLTG : écris par exemple 1.5 ou -2E-3, d’une grandeur de 1E-616 à 1E616
error-not-a-number = `{ $text }` n’est pas un nombre

## Notices about a PDP-8 program that runs, but perhaps not as it should. Numbers of words, addresses and devices are octal.

notice-tape-sections = le ruban a { $count } sections, et seule la première a été chargée ; l’option `sections=all` charge les autres
notice-tape-damaged-section = ce qui ressemble à une autre section du ruban, à la position { $offset }, est abîmé et n’a pas été chargé
notice-place = l’instruction { $word } à l’adresse { $address }
notice-place-line = l’instruction { $word } à l’adresse { $address } (ligne { $line })
notice-no-device = { $place } s’adresse au périphérique { $device } (d’ordinaire { $usual }), qui n’est pas installé
notice-other-device = { $place } attend le périphérique { $device } (d’ordinaire { $usual }), qui n’est pas installé : ici, ce numéro est celui de l’écran
notice-needs-mq = { $place } utilise le registre MQ de l’unité arithmétique étendue, qu’installe l’option `eae=on` ; `cpu=8e` a aussi ce registre
notice-needs-eae = { $place } a besoin de l’unité arithmétique étendue, qu’installe l’option `eae=on`
notice-needs-8e = { $place } est faite pour un processeur plus récent, le PDP-8/E, qu’installe l’option `cpu=8e`
notice-device-display = un écran à tracé de points
notice-device-power = le contrôle de l’alimentation et de la parité
notice-device-terminal = un autre terminal ou une ligne de données
notice-device-clock = une horloge
notice-device-linc = la moitié LINC d’un LINC-8 ou d’un PDP-12
notice-device-plotter = un traceur ou une interface numérique
notice-device-analogue = un convertisseur analogique
notice-device-floating-point = un processeur à virgule flottante
notice-device-disk = un disque
notice-device-cards = un lecteur de cartes
notice-device-printer = une imprimante ligne
notice-device-magnetic-tape = une bande magnétique ou une cassette
notice-device-floppy = une disquette
notice-device-dectape = un DECtape
notice-device-special = le matériel propre à un laboratoire

## The host language

error-endless-loop = ceci tourne sans fin : une boucle d’animation a besoin d’un `wait`
error-label-not-reached = `{ $name }` est utilisé plus haut que sa définition, et doit donc être atteint avant le premier `wait`
error-label-unsettled = la place de `{ $name }` dépend d’une étiquette qui vient plus loin
error-end-of-statement = la fin de l’instruction
error-quoted = `{ $text }`
error-unclosed-quote = ce texte n’a pas de guillemet final
error-no-end = ce `{ $word }` n’a pas de `end`
error-expected = attendu : { $wanted } ; trouvé : { $found }
error-a-name = un nom
error-a-statement = une instruction
error-array-length = la longueur du tableau, ou `=` et ses valeurs
error-quoted-text = un texte entre guillemets droits
error-no-array = aucun `array { $name }` ne précède ceci
error-label-repeated = la ligne { $line } a déjà cette étiquette
error-blocks-too-deep = les blocs sont imbriqués sur plus de { $most } niveaux
error-no-if = ce `{ $word }` n’a pas de `if`
error-end-closes-nothing = ce `end` ne ferme rien
error-array-size = un tableau a besoin d’un élément, et tableaux et variables peuvent en contenir { $most } en tout
error-no-statement = il n’y a pas d’instruction `{ $name }`, ni de `def` plus haut qui la définisse
error-number-count = `{ $name }` prend { $wanted } nombres, et en a { $numbers }
error-number-count-range = `{ $name }` prend de { $least } à { $most } nombres, et en a { $numbers }
error-expression-too-deep = ceci est imbriqué sur plus de { $most } niveaux
error-no-function = il n’y a pas de fonction `{ $name }`
error-expected-value = attendu : une valeur ; trouvé : { $found }
error-item-outside = l’élément { $index } est hors d’un tableau de { $length }
error-calls-too-deep = les appels sont imbriqués sur plus de { $most } niveaux
error-memory-full = ce mot ne tient pas : la machine n’en contient que { $room }
error-words-without-wait = plus de { $most } mots sont écrits sans `wait`

## A number out of range, and what it was for

error-out-of-range = { $what } : { $value } n’est pas entre { $least } et { $most }
error-what-console = la console
error-what-band = la bande
error-what-sum-of-the-consoles = la somme des consoles
error-what-a-number = un nombre
error-what-identification = l’identification
error-what-intensity = l’intensité
error-what-consoles = les consoles
error-what-end = la fin
error-what-a-coordinate = une coordonnée
error-what-a-step = un pas
error-what-multiplier = le multiplicateur
error-what-x = x
error-what-y = y
error-what-radius = le rayon
error-what-sector = le secteur
error-what-address = l’adresse
error-what-byte = le byte
error-what-count = le compte
error-what-pace = l’allure
error-what-height = la hauteur
error-what-line-type = le type de ligne
error-what-speed = la vitesse
error-what-step = le pas
error-what-code = le code
error-what-word = le mot

## The HP 1349

error-hp1349-no-character = le 1349 n’a pas de caractère `{ $subject }`
error-hp1349-size = les tailles sont 1, 1.5, 2 et 2.5, et les rotations 0, 90, 180 et 270

## The CDC 270

error-needs-fcp = `{ $subject }` est pour le programme de contrôle, et doit être précédé de `fcp`
error-cdc270-multiplier = les multiplicateurs sont 1, 2, 4, 8, 16 et 32
error-cdc270-text-too-long = un texte peut compter 200 caractères au plus
error-cdc270-no-character = la police n’a pas de caractère `{ $subject }`
error-group-size = un groupe prend de 1 à { $most } des éléments qui le précèdent
error-item-numbers = `{ $name }` ne peut pas faire un élément avec ces nombres
error-drawing-too-large = le dessin a plus de { $most } points et éléments
error-groups-too-deep = les groupes sont imbriqués sur plus de { $most } niveaux
error-nothing-to-hide = il n’y a aucun élément à cacher
error-empty-label = une légende a besoin d’un texte

## The CDC 270's channel, and applications

error-fcp-has-channel = le programme de contrôle occupe le canal : `{ $subject }` ne peut donc pas servir
error-fields-overlap = deux des champs donnés à `{ $subject }` règlent le même bit
error-no-item = il n’y a aucun élément sur lequel `{ $name }` puisse agir
error-no-light-button = aucun bouton lumineux ne porte ce nom
error-too-much-at-power-up = c’est trop de travail pour la mise en marche : mets un `wait` avant
error-legend-too-long = `{ $subject }` prend 40 caractères au plus
error-no-place-for-value = `{ $subject }` a une valeur, mais son texte n’a pas de `#` pour dire où
error-what-field = un champ
error-what-limit = la limite en microsecondes
error-what-fault = la panne
error-what-category = une catégorie ou une référence
error-what-zoom = l’indice de zoom
error-what-control = le numéro du bouton ou du registre

## Input scripts and demos

error-script-line-ends = attendu : { $wanted } ; mais la ligne s’arrête
error-script-expected = attendu : { $wanted } ; trouvé : `{ $word }`
error-script-octal = un nombre octal jusqu’à { $largest }
error-script-none = aucun { $what }, car cette machine n’en a pas
error-script-numbered = un { $what } de 0 à { $last }
error-script-screen = écran
error-script-button = bouton
error-script-knob = bouton rotatif
error-script-extra = `{ $extra }` est de trop pour `{ $verb }`
error-script-position = une position de 0 à 1
error-script-no-verb = `{ $verb }` n’est pas un verbe ; les verbes sont { $verbs }
error-script-glide-needs-pen = `glide` doit être précédé d’un `pen X Y`
error-script-duration = sa durée, comme 500ms
error-script-glides-too-long = le script glisse pendant plus d’une demi-heure en tout
error-script-needs-quotes = un texte entre guillemets droits est attendu
error-script-escape = les échappements sont \r, \n, \t, \e, \", \\ et \000 à \177
error-script-not-ascii = le clavier n’a que des caractères ASCII
error-expectation-order = la vérification à { $time } n’est pas dans l’ordre
error-demo-toml = { $detail }

## The Saskatchewan display

notice-beyond-core = le programme a un mot à l’adresse { $address }, au-delà des 8K de mémoire installés ; l’option `core=32k` fait de la place
