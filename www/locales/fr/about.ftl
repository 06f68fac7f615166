# French. Model-translated, and not reviewed by a native speaker.

## Under the x-ray

about-figures = En chiffres
about-sources = Sources
about-assumed = Ce que nous avons supposé
about-notices = Licences
about-programs = Les programmes exposés sont les nôtres.

## CDC Digigraphic 270

machines-cdc270-how = Un tambour magnétique fait trente tours par seconde. Chaque nombre qui passe sous ses têtes pousse le faisceau un peu plus loin : un tour dessine donc toute l’image. L’ordinateur ne sert qu’à la modifier. Quand le crayon optique voit passer le faisceau, les nombres suivants du tambour disent ce qu’il a vu.
machines-cdc270-figures-0 = Une image ronde de 20 pouces, large de 4 095 points
machines-cdc270-figures-1 = 600 000 pas par seconde
machines-cdc270-figures-2 = 120 000 bytes de douze bits sur le tambour
machines-cdc270-figures-3 = Phosphore P7 : un éclair bleu, puis une lueur jaune
machines-cdc270-sources-0 = Digigraphic System 270 System Information Manual, Control Data Corporation, 1965
machines-cdc270-assumed = L’ordinateur CDC 3200 n’est pas émulé, et son programme de dessin est recréé d’après la description du manuel. Les noms des touches, la portée du crayon et l’aspect du meuble sont de nous.

## DEC 338

machines-dec338-how = L’écran est un second processeur. Il emprunte à un PDP-8 un cycle de mémoire sur quatre, lit une liste de points et de lignes, et les dessine point par point. Puis il recommence, avant que la lueur ne s’efface. Si le crayon optique voit un point, l’écran s’arrête là, pour que l’ordinateur puisse demander où c’était.
machines-dec338-figures-0 = 1 024 × 1 024 points sur 9⅜ pouces
machines-dec338-figures-1 = Un dessin jusqu’à 75 pouces de côté
machines-dec338-figures-2 = Environ 900 000 points par seconde
machines-dec338-figures-3 = Huit intensités et quatre échelles
machines-dec338-sources-0 = Programmed Buffered Display Type 338, Digital Equipment Corporation, 1967
machines-dec338-assumed = Le phosphore P7 est supposé, d’après les écrans précédents de DEC. Les lettres, les degrés de luminosité, la portée du crayon et l’aspect du meuble sont de nous.

## Saskatchewan colour display

machines-saskatchewan-how = Le faisceau balaie l’écran comme celui d’un téléviseur, mais de bas en haut. Il y avait trop peu de mémoire pour donner une couleur à chaque point : chaque ligne reçoit donc seize mots, qui disent où ses couleurs commencent et s’arrêtent. Une ligne qui en demande plus doit s’en passer. Les lettres en demandent beaucoup, et la thèse conclut qu’un tel écran a peu d’intérêt pour les cartes.
machines-saskatchewan-figures-0 = 300 points sur 300 dans la thèse, et la place pour 294 sur 432
machines-saskatchewan-figures-1 = Six couleurs
machines-saskatchewan-figures-2 = 60 trames entrelacées par seconde
machines-saskatchewan-figures-3 = Près d’un tiers du temps de l’ordinateur
machines-saskatchewan-sources-0 = Une thèse de l’université de la Saskatchewan. Nous n’en avons trouvé ni l’auteur, ni le titre, ni l’année
machines-saskatchewan-sources-1 = Natural Earth, pour la carte
machines-saskatchewan-assumed = Le moniteur couleur, que la thèse n’a jamais eu, est de nous. De même pour le bit qui commande chaque couleur, la lecture de la table, la mémoire supplémentaire où tournent la plupart de nos programmes, la taille et les phosphores du tube, et l’aspect du meuble. La date est déduite de l’ordinateur.

## DEC VT8-E

machines-vt8e-how = Le faisceau balaie 200 lignes, soixante fois par seconde. Juste avant chaque rangée de texte, le terminal prend ses caractères dans la mémoire même de l’ordinateur, et une petite puce de mémoire morte change chacun en cinq points sur sept. Rien n’est jamais envoyé à l’écran : change un mot en mémoire, et l’image a changé.
machines-vt8e-figures-0 = 20 rangées de 32 ou 64 caractères
machines-vt8e-figures-1 = Ou 189 × 200 points
machines-vt8e-figures-2 = 64 caractères, tout en majuscules
machines-vt8e-figures-3 = Jusqu’à quatre terminaux par ordinateur
machines-vt8e-sources-0 = Le chapitre VT8-E du manuel de maintenance de Digital Equipment Corporation, 1973
machines-vt8e-sources-1 = MAINDEC-08-DHVTA et DHVTB, les programmes de diagnostic de DEC
machines-vt8e-assumed = La taille du point, la plage des molettes, la place des touches et l’aspect du meuble sont de nous.

## HP 1349

machines-hp1349-how = Un instrument envoie à l’écran une liste de lignes et de lettres. L’écran garde la liste et la redessine soixante fois par seconde, en guidant le faisceau en douceur le long de chaque ligne. Un faisceau plus lent laisse plus de lumière. Si la liste est trop longue pour finir à temps, toute l’image pâlit.
machines-hp1349-figures-0 = 2 048 × 2 048 points
machines-hp1349-figures-1 = 8 192 mots de seize bits
machines-hp1349-figures-2 = Un faisceau qui file jusqu’à 6,9 km par seconde
machines-hp1349-figures-3 = Des lettres en quatre tailles et quatre directions
machines-hp1349-sources-0 = Manuel d’utilisation du 1349A/D, section III, Hewlett-Packard
machines-hp1349-sources-1 = Des suites de mots tirées du micrologiciel des 1345A et 1347A de HP
machines-hp1349-assumed = Les pages du manuel dont nous disposons ne sont pas datées. Le phosphore P31, la taille de l’image, la force du ronflement et la longueur des tirets sont supposés. Les lettres, la mire et l’instrument qui l’entoure sont de nous.
