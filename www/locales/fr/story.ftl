# French. Model-translated, and not reviewed by a native speaker.

storyPage-title = Dessiner avec la lumière
storyPage-tagline = Cinq vieilles machines, un point qui bouge, et un quart d’heure environ
storyPage-chapters = Chapitres
storyPage-pauseAll = Figer les figures
storyPage-runAll = Animer les figures
storyPage-open = Ouvrir
storyPage-openNamed = Ouvrir dans l’atelier : { $figure }
storyPage-flickers = Celle-ci peut clignoter. La montrer
storyPage-doors = À toi de jouer
storyPage-compare = Dessiner une image sur les cinq
storyPage-needsScript = Avec JavaScript, chaque figure est une machine en marche, et les salles du musée s’ouvrent aussi.

story-spot-title = Un seul point
story-spot-1 = Deux vaisseaux tournent autour d’une étoile. Voici la copie fidèle d’un écran d’ordinateur de 1967, et la partie s’y joue en ce moment même. Il y a des vaisseaux, des étoiles, des lettres et des étincelles, tout à la fois. Du moins, on le dirait.
story-spot-figure-whole = Deux vaisseaux tournent autour d’une étoile sur un DEC 338. Au ralenti, toute l’image se révèle n’être qu’un point qui bouge.
figure-whole-control = Ralentis
figure-whole-undo = Retour au temps réel
figure-whole-reading =
    { $isSlow ->
        [1] { $times } × plus lent. Une seconde dure maintenant { $span }.
       *[0] C’est le temps réel.
    }
story-spot-2 = Il n’y a jamais eu d’image. Il y a un seul <beam>point</beam> de lumière, à un seul endroit, et il est terriblement pressé. Il passe voir un vaisseau, puis une étoile, puis une lettre, et le voilà revenu au départ avant que ton œil ait remarqué son absence.
story-spot-3 = Un jeu, c’est agité à suivre : voici plutôt un bateau. Pousse le curseur petit à petit, et trouve l’endroit où tu cesses d’y croire.
story-spot-figure-boat = Un voilier fait de dix lignes. Un curseur ralentit la machine jusqu’à ce qu’on voie le point les tracer.
figure-boat-control = Plus lent
figure-boat-reading = Le point fait { $hertz } tours par seconde de la machine. Pour toi, un tour dure maintenant { $span }.
story-spot-4 = Tout le reste de cette histoire découle de ce seul fait. Si tu n’as qu’un point, où l’envoyer, et comment t’en souvenir ? Cinq machines ont donné cinq réponses différentes. Chaque figure qui contient un écran est l’une de ces machines, en train d’exécuter un vrai programme.

story-glass-title = Un verre qui oublie
story-glass-1 = L’écran est le fond d’une bouteille de verre dont on a pompé l’air. Dans le goulot, un fil brûlant libère des électrons, qui sont projetés en un mince <beam>faisceau</beam>. Le faisceau est invisible. Mais l’intérieur du verre est couvert d’une poudre, le <glow>phosphore</glow>, qui s’allume partout où le faisceau la touche.
story-glass-2 = En chemin, on peut tirer le faisceau de côté, et on peut le tirer vers le haut ou le bas. Deux tractions suffisent pour atteindre n’importe quel endroit du verre. Essaie : glisse sur l’écran, et vois si tu arrives à écrire l’initiale de ton prénom.
story-glass-figure-steer = Un point sur un écran sombre, guidé par deux curseurs ou en glissant. À côté, le tube vu de profil, avec son faisceau qui se courbe.
figure-steer-control = Largeur
figure-steer-control2 = Hauteur
figure-steer-reading = Le faisceau est à { $x } en largeur et { $y } en hauteur.
figure-steer-gun = fil chaud
figure-steer-pull = la traction
figure-steer-glass = phosphore
story-glass-3 = Agaçant, non ? Le début de ta lettre s’efface avant que tu sois au bout. Le <glow>phosphore</glow> retient la lumière un instant, et puis il oublie.
story-glass-4 = La durée de son souvenir dépend de la recette, et les recettes portent des numéros. Ici, le <beam>faisceau</beam> dessine un anneau pendant une demi-seconde, puis s’éteint. La courbe est celle d’un photomètre posé contre l’anneau.
story-glass-figure-fade = Un anneau est dessiné puis s’efface, sur l’un de deux phosphores. Une courbe montre sa lumière au fil du temps.
figure-fade-control = Phosphore
figure-fade-choice-0 = P7, à rémanence
figure-fade-choice-1 = P4, comme à la télé
figure-fade-reading =
    { $lingers ->
        [1] Un éclair bleu, puis une lueur jaune qui s’attarde plusieurs secondes.
       *[0] Blanc, et disparu presque dès que le faisceau s’arrête.
    }
story-glass-5 = Le P7 a deux couches. La première donne un bref <beam>éclair</beam> bleu, et cet éclair recharge la seconde, qui continue de <glow>luire</glow> comme un autocollant phosphorescent. Voilà d’où viennent les traînées des vaisseaux. Le programme ne les a jamais dessinées.

story-redraw-title = Encore, et encore
story-redraw-1 = Si le verre oublie, il n’y a qu’une chose à faire : lui rafraîchir la mémoire. Dessiner l’image, et la redessiner avant qu’elle ait disparu. Chaque tour s’appelle justement un rafraîchissement. Combien t’en faut-il ?
story-redraw-figure-redraw = Le bateau est dessiné, puis le faisceau se repose. Un curseur règle à quel rythme il est redessiné.
figure-redraw-control = Rythme
figure-redraw-reading =
    Rafraîchissements par seconde : { $hertz }. { $isSteady ->
        [1] Le bateau paraît stable.
       *[0] Le bateau clignote.
    }
story-redraw-2 = Au-delà de deux ou trois douzaines par seconde, ton œil abandonne et fond les éclairs ensemble. Cela donne à la machine un budget très strict. Elle a environ un trentième de seconde pour tout dessiner, et chaque ligne en dépense un peu.
story-redraw-3 = Alors, que se passe-t-il si tu en demandes trop ?
story-redraw-figure-strings = Des lignes droites forment une courbe, comme un tableau de fils tendus. Un curseur en ajoute, et l’image pâlit, puis clignote.
figure-strings-control = Lignes
figure-strings-reading =
    Lignes : { $lines }. Rafraîchissements par seconde : { $hertz }. { $isSteady ->
        [1] Le point tient le rythme.
       *[0] Le point ne suit plus.
    }
story-redraw-4 = Rien ne casse. Le <beam>point</beam> met simplement plus longtemps à faire le tour, comme un jongleur qui a trop d’assiettes à faire tourner. On voit de l’autre bout de la pièce si un dessin est compliqué, rien qu’à sa façon de clignoter.

story-price-title = Le prix du souvenir
story-price-1 = Pour redessiner une image, la machine doit l’avoir notée quelque part. Le plus évident est de diviser l’écran en cases minuscules, comme du papier quadrillé, et de garder une note pour chaque case : allumée, ou éteinte. Une telle note est un bit. Les ordinateurs rangent leurs bits en petits paquets, les <word>mots</word>, et leurs mots dans la <store>mémoire</store>.
story-price-2 = Voici notre bateau, retenu des deux façons : case par case, sur une grille assez grossière, et sous la forme d’une courte liste de lignes.
story-price-figure-dots = Le même bateau en grille de points sur un DEC VT8-E, et en lignes sur un DEC 338. Une barre montre combien de mots chacun lit.
figure-dots-control = Retenir
figure-dots-choice-0 = Chaque case
figure-dots-choice-1 = Juste les lignes
figure-dots-reading = La machine lit { $words } mots pour dessiner ce bateau une fois.
story-price-3 = La grille demande environ cent fois plus de <word>mots</word>, qui disent presque tous « rien ici », et son bateau est encore tout bosselé. Pour être aussi nette que les lignes, il lui faudrait 1 024 cases de côté. Cela fait un million de bits. Aujourd’hui, personne n’y regarderait à deux fois. Fais défiler les années, et vois ce qu’ils coûtaient.
story-price-figure-price = Un curseur va de 1960 à 2015. Un carré représente l’écran, et sa partie allumée est ce que pouvaient retenir mille dollars de mémoire.
figure-price-control = Année
figure-price-reading = En { $year }, la mémoire pour tout l’écran coûtait { $price }.
figure-price-buys = 1 000 $ retiennent { $share } de l’écran
story-price-4 = En 1965, un <computer>ordinateur</computer> PDP-8 tout entier coûtait 18 000 dollars. Tu aurais pu en avoir dix-huit pour le prix du souvenir d’un seul écran en noir et blanc. La solution évidente était hors de question : les ingénieurs ont donc dû être malins.

story-list-title = Tenir une liste
story-list-1 = Ne retiens pas l’image. Retiens comment la dessiner. Une <store>liste</store> dit « va à droite de tant, puis monte de tant », et les parties sombres de l’écran ne coûtent rien du tout. Voici la vraie liste du bateau, mise en français.
story-list-figure-list = Le bateau, à côté de sa liste de dix lignes. Un curseur choisit une entrée, et sa ligne est marquée sur le verre.
figure-list-control = Entrée
figure-list-reading = Entrée { $number } sur { $count } : { $meaning }
story-list-2 = Une liste a un second avantage. Pour déplacer quelque chose sur une grille, il faut gommer toutes les cases où il était, et remplir toutes celles où il va. Avec une liste, tu changes un nombre. Le <glow>phosphore</glow> gomme pour toi, en oubliant.
story-list-figure-word = Une maison sur un HP 1349, à côté des mots qui la dessinent. Un curseur change un mot, et le toit bouge.
figure-word-control = Le mot marqué
figure-word-reading = { $changed } des { $count } mots a changé. Le sommet du toit est à { $height }.
figure-word-unchanged = Ces { $count } mots sont toute la maison. Le sommet du toit est à { $height }.
story-list-3 = Il faut quand même que quelque chose lise cette liste, trente fois par seconde, toute la journée. C’est un travail bien ennuyeux pour un <computer>ordinateur</computer> hors de prix. En 1965, le CDC Digigraphic l’a confié à un <store>tambour</store> : un cylindre magnétique, dans une armoire de près de 600 kilos. La liste est enregistrée tout autour, comme une chanson en boucle, et un tour de tambour fait une image.
story-list-figure-drum = Un dessin technique sur le Digigraphic, à côté d’un schéma animé de son tambour. Un curseur ralentit les deux.
figure-drum-control = Plus lent
figure-drum-reading = Le tambour fait { $hertz } tours par seconde de la machine. Pour toi, un tour dure maintenant { $span }.
story-list-4 = Un système complet coûtait près d’un demi-million de dollars, et il s’en est peu vendu. Chez Lockheed, des ingénieurs y dessinaient pour préparer les bandes qui guidaient une machine à tailler le métal.
story-list-5 = Deux ans plus tard, le DEC 338 se passe de tambour. Sa <store>liste</store> est dans la mémoire même de l’ordinateur, et c’est plus qu’une liste : c’est un programme. Elle peut dire « va dessiner cette autre chose, puis reviens ici ». Les programmeurs appellent cela un sous-programme. Décris un arbre une fois, et tu peux avoir une forêt.
story-list-figure-forest = Des sapins identiques sur un DEC 338. Un curseur en plante d’autres. Deux barres comparent les mots gardés et les accès à la mémoire.
figure-forest-control = Arbres
figure-forest-reading = Arbres : { $trees }. La mémoire contient { $kept } mots, et l’écran la consulte { $read } fois pour chaque image.
figure-forest-kept = mots gardés
figure-forest-read = accès à la mémoire
story-list-6 = Il y a un hic. Deux machines se partagent maintenant une seule <store>mémoire</store>, qui ne peut en servir qu’une à la fois. Chaque fois que l’écran a besoin d’un <word>mot</word>, l’<computer>ordinateur</computer> doit rester immobile un millionième et demi de seconde. Cela s’appelle pour de bon du vol de cycles.
story-list-figure-steal = De nouveau la forêt. Cent cases représentent le temps de l’ordinateur, et celles que vole l’écran sont colorées.
figure-steal-control = Arbres
figure-steal-reading = L’écran vole à l’ordinateur { $percent } instants sur 100.
story-list-7 = Le voleur est bien élevé. Il ne prend jamais plus d’un tour sur quatre, quoi qu’il ait à dessiner.

story-pen-title = Un crayon qui ne fait que voir
story-pen-1 = On voulait dessiner sur ces écrans, et pour cela on avait un <pen>crayon optique</pen>. Drôle de crayon. Il n’en sort ni trait ni lumière, et il n’a aucune idée de l’endroit où il est. C’est un œil minuscule dans un tube, et tout ce qu’il sait dire, c’est « Maintenant ! », quand le <beam>point</beam> file devant sa pointe.
story-pen-figure-glimpse = Un anneau marque l’endroit où un crayon est tenu sur le bateau. Une courbe montre la lumière qu’il reçoit en un dixième de seconde.
figure-glimpse-control = Tiens le crayon
figure-glimpse-choice-0 = Sur le mât
figure-glimpse-choice-1 = Dans le ciel
figure-glimpse-reading =
    { $count ->
        [0] Rien. Le point ne passe jamais par là : le crayon ne voit aucun éclair.
        [one] Un éclair en un dixième de seconde.
       *[other] { $count } éclairs en un dixième de seconde : un par rafraîchissement.
    }
story-pen-2 = « Maintenant ! » semble inutile, jusqu’à ce que tu te rappelles qu’il n’y a qu’un seul point. À cet instant, la machine lisait un <word>mot</word> bien précis de sa <store>liste</store>. Elle s’arrête, regarde où est son doigt sur la page, et sait exactement quelle ligne tu as touchée. Touche l’un de ces contours.
story-pen-figure-pick = Un carré, un triangle et un losange, à côté de la liste qui les dessine. En toucher un le fait briller, et marque le mot qui était en train d’être lu.
figure-pick-control = Touche
figure-pick-choice-0 = Le carré
figure-pick-choice-1 = Le triangle
figure-pick-choice-2 = Le losange
figure-pick-reading = Le crayon a vu de la lumière pendant le mot { $word } de la liste. { $shape }, donc !
figure-pick-waiting = Le crayon n’a encore rien vu.
story-pen-3 = Très bien pour choisir ce qui est déjà là. Mais on dessine sur la partie vide de l’écran, et là, le <pen>crayon</pen> est aveugle. Alors le programme lui donne quelque chose à regarder : une petite croix. Quand le crayon voit une branche plus que l’autre, l’<computer>ordinateur</computer> décale la croix de ce côté. La croix poursuit le crayon, et l’ordinateur note par où elle est passée.
story-pen-figure-cross = Un programme de dessin sur le DEC 338, avec une petite croix qui suit le crayon sur un filet de points pâles.
figure-cross-control = Dessine pour moi
figure-cross-undo = À moi de dessiner
figure-cross-reading =
    { $pen ->
        [sees] Le crayon voit la croix.
        [blind] Le crayon est dans le noir, et attend qu’un point pâle le retrouve.
       *[lifted] Appuie sur le verre, et dessine.
    }
story-pen-4 = Pose le crayon ailleurs, et la croix reste en arrière. Les points pâles du fond sont là pour te retrouver.

story-television-title = Ou balayer comme un téléviseur
story-television-1 = Jusqu’ici, le <beam>point</beam> allait là où est l’image, comme un crayon. Le point d’un téléviseur se moque bien de l’image. Il traverse, descend un peu, et traverse encore, couvrant tout l’écran comme on tond une pelouse. Tout ce que tu peux faire, c’est l’allumer et l’éteindre au passage. Voici le DEC VT8-E, de 1973.
story-television-figure-sweep = Une page de texte sur le VT8-E. Un curseur le ralentit jusqu’à ce qu’on voie le point balayer une ligne après l’autre.
figure-sweep-control = Plus lent
figure-sweep-reading = Le point balaie l’écran { $hertz } fois par seconde de la machine. Pour toi, un écran entier dure maintenant { $span }.
story-television-2 = Un balayage dure autant, que l’écran soit plein ou vide : impossible de le surcharger. Mais il semble ramener cette note ruineuse pour chaque case. Le VT8-E s’en sort en remarquant qu’une page de texte répète sans cesse les mêmes quelques formes. La <store>mémoire</store> garde un <word>mot</word> par caractère, qui dit seulement lequel c’est. Les formes sont gravées dans une puce.
story-television-figure-letter = Un caractère sur le VT8-E. Un curseur change son code, et un agrandissement montre les points que la puce donne pour lui.
figure-letter-control = Code
figure-letter-reading = Le code { $code }, c’est « { $letter } ». Avec ce seul mot, la puce allume { $dots } points.
story-television-3 = Vers la même époque, un étudiant de l’université de la Saskatchewan voulait afficher des cartes, en couleur. Les cartes ne sont pas faites de lettres. Mais elles sont faites de grandes taches : le long d’un balayage, la couleur ne change que quelques fois. Pourquoi ne pas retenir seulement les changements ? Chaque balayage reçoit seize <word>mots</word>, et une bande en prend deux : « commence le rouge ici » et « arrête là ».
story-television-figure-stripes = Des bandes colorées sur l’écran de Saskatchewan, à côté des seize mots d’une ligne. Un curseur demande jusqu’à dix bandes.
figure-stripes-control = Bandes
figure-stripes-reading =
    Tu en demandes { $asked }. { $isFull ->
        [1] Les seize mots de la ligne sont tous pris : tu en obtiens { $shown }.
       *[0] Cela prend { $words } des seize mots de la ligne.
    }
story-television-4 = Il n’y a pas de dix-septième mot, et donc pas de neuvième bande. Un seul nom de lieu peut épuiser toute une ligne, et la thèse conclut honnêtement qu’un tel écran a peu d’intérêt pour les cartes.
story-television-5 = Il y a encore une chose triste. Un moniteur couleur coûtait environ 4 000 dollars, et le projet n’en a jamais eu. Cet écran couleur n’a jamais marché qu’en noir et blanc. Tu peux lui donner ce qu’il attendait.
story-television-figure-colour = Une carte de l’ouest du Canada sur l’écran de Saskatchewan, avec un moniteur noir et blanc ou un moniteur couleur.
figure-colour-control = Moniteur
figure-colour-choice-0 = Celui qu’il a eu
figure-colour-choice-1 = Celui qu’il attendait
figure-colour-reading =
    { $isColour ->
        [1] Les mêmes mots en mémoire, en six couleurs.
       *[0] Toutes les couleurs sortent en blanc, et les provinces se confondent.
    }

story-today-title = Les dernières lignes, et ton écran
story-today-1 = Le prix de la mémoire a continué de baisser, et tu pourrais croire que le crayon avait fini à la poubelle. Pourtant, dans les années 1980, Hewlett-Packard le montait encore dans des instruments de laboratoire : c’est le HP 1349. Un instrument trace des courbes fines et exactes qui changent sans cesse, et une grille s’y prend mal. Penche cette ligne, et regarde ce qu’elle donnerait sur des cases.
story-today-figure-needle = Une ligne droite sur le HP 1349, tournée par un curseur. À côté, la même ligne sur une grille grossière est un escalier.
figure-needle-control = Pente
figure-needle-reading = Cette ligne fait { $words } mots, quelle que soit sa pente. Sur une grille aussi fine que cet écran, il y aurait { $squares } cases à remplir.
story-today-2 = Le <beam>point</beam> du 1349 peut traverser le verre à près de sept kilomètres par seconde. Son proche parent, le 1345A, a dessiné les écrans géants de la salle de guerre du film WarGames.
story-today-3 = Mais à la fin, la solution évidente a gagné. Fais des cases assez petites, et personne ne voit l’escalier. Rends la <store>mémoire</store> assez bon marché, et personne ne regrette le gaspillage. L’écran devant toi n’a presque sûrement aucun faisceau. Il a des millions de cases, le plus souvent faites d’une lampe rouge, d’une verte et d’une bleue, et une note en mémoire pour chacune.
story-today-figure-yours = Le bateau sur un écran moderne. Un curseur l’agrandit jusqu’à ce qu’on voie les lampes rouge, verte et bleue de chaque case.
figure-yours-control = Agrandir
figure-yours-reading =
    Ton écran a environ { $millions } { $millions ->
        [one] million
       *[other] millions
    } de cases. En 1965, leur mémoire aurait coûté { $price }.
story-today-4 = Les vieilles idées ne sont pas mortes pour autant. Elles se sont installées à l’intérieur. Les lettres que tu lis sont gardées comme des listes de lignes et de courbes, décrites une fois et réutilisées sans cesse, comme les arbres. Elles ne deviennent des cases qu’au dernier moment. Et ces cases sont toujours envoyées à l’écran rangée par rangée, depuis le haut, comme si un point les balayait.

story-five-title = Cinq réponses
story-five-1 = Un tambour, un programme, seize mots, une puce pleine de lettres, et un crayon très rapide. Voici les cinq par ordre de date, à côté d’un adulte, à leur vraie taille pour autant que nous l’ayons trouvée. Un contour en tirets est une supposition.
story-five-figure-scale = Une frise des cinq machines. Celle qui est choisie est dessinée à l’échelle, à côté d’une personne.
figure-scale-control = Machine
figure-scale-console = console
figure-scale-controller = contrôleur
figure-scale-drum = tambour
figure-scale-computer = ordinateur
figure-scale-reading-cdc270 = La console était haute comme une personne, et le contrôleur et le tambour avaient chacun leur armoire.
figure-scale-reading-dec338 = Un tube de 16 pouces, avec une image de 9⅜ pouces de côté. Nous n’avons pas trouvé la taille de ses armoires.
figure-scale-reading-saskatchewan = Des cartes câblées à la main dans une baie de 19 pouces, et un PDP-8/E aussi large. Nous n’avons pas trouvé la taille de son moniteur.
figure-scale-reading-vt8e = Un boîtier de bureau, et trois cartes dans un PDP-8/E. La taille du boîtier est déduite d’un terminal voisin.
figure-scale-reading-hp1349 = Il se logeait dans d’autres instruments. Nous n’avons pas trouvé sa taille, mais son parent le 1345A est un module de six pouces.
story-five-2 = Tu sais maintenant quoi chercher. Dessine quelque chose ici, ralentis, et regarde le <beam>point</beam> repasser sur tes lignes dans l’ordre où tu les as tracées. Change de <glow>phosphore</glow>. Dessine jusqu’à ce que ça clignote.
story-five-figure-sandbox = Un programme de dessin sur le DEC 338, dont la vitesse et le phosphore sont entre tes mains.
figure-sandbox-control = Plus lent
figure-sandbox-control2 = Phosphore
figure-sandbox-choice-0 = P7, à rémanence
figure-sandbox-choice-1 = P4, blanc
figure-sandbox-choice-2 = P31, vert
figure-sandbox-reading = Rafraîchissements par seconde : { $hertz }. Pour toi, un seul dure maintenant { $span }.

story-credits-title = Sources
story-credits-1 = Le tambour du CDC Digigraphic, son poids et la taille de ses armoires : Digigraphic System 270 System Information Manual, Control Data Corporation, 1965. Son prix et ses faibles ventes : Wikipédia, « Digigraphics », et David Weisberg, The Engineering Design Revolution. Son emploi chez Lockheed-Georgia : les souvenirs de M. Haas.
story-credits-2 = Les sous-programmes, le vol de cycles et le crayon optique du DEC 338 : Programmed Buffered Display Type 338, Digital Equipment Corporation, 1967. La taille de son tube : Bell et Newell, Computer Structures. Le prix du PDP-8 : la Smithsonian Institution.
story-credits-3 = L’écran de Saskatchewan, sa conclusion et le prix d’un moniteur couleur : une thèse de l’université de la Saskatchewan. Nous n’en avons trouvé ni l’auteur, ni le titre, ni l’année, et sa date est déduite de son ordinateur. La carte est faite avec les données de Natural Earth.
story-credits-4 = Le VT8-E : le manuel de maintenance de Digital Equipment Corporation, 1973.
story-credits-5 = La vitesse du HP 1349 : son manuel d’utilisation, Hewlett-Packard. Nos pages ne sont pas datées : la décennie est déduite de son parent. Le 1345A et WarGames : Poul-Henning Kamp, phk.freebsd.dk/hacks/Wargames.
story-credits-6 = Le prix de la mémoire : la série de John C. McCallum, en dollars de l’époque.
story-credits-7 = Les programmes des figures sont les nôtres, comme les couleurs des meubles. Pour chaque machine, « Comment ça marche » dit ce que nous avons dû supposer d’autre.
