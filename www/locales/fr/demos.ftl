# French. Model-translated, and not reviewed by a native speaker.

## The demos. Words in capitals are drawn by the machine, and stay as they are.

demo-cdc270-chain-title = Bandes en chaîne
demo-cdc270-chain-invitation = Retire des anneaux avec les touches, jusqu’à ce que ça ne clignote plus.
demo-cdc270-chain-placard = Chaque anneau de ce motif a sa propre piste sur le tambour, et finit par un byte qui envoie la console à la suivante. Cela fait plus de place, mais à un prix : avec quatre pistes, chaque anneau n’est dessiné que sept fois et demie par seconde. L’éclair bleu clignote, et c’est à la lueur jaune de tenir l’image entre-temps.
demo-cdc270-chain-description = Quatre anneaux de fines boucles, comme le motif d’un billet de banque, qui s’allument en bleu l’un après l’autre.
demo-cdc270-chain-button-1 = Ôter un
demo-cdc270-chain-button-2 = Ôter un
demo-cdc270-chain-button-3 = Ôter un

demo-cdc270-consoles-title = Trois consoles
demo-cdc270-consoles-invitation = Visite chaque console, puis partage son calque avec une touche.
demo-cdc270-consoles-placard = Un seul tambour pouvait servir trois personnes à la fois. Ici, les trois consoles suivent la même piste, et pourtant chacune voit un dessin différent. Des bytes spéciaux du tambour disent à une console de regarder ailleurs un instant, ou de changer de piste, sans que l’ordinateur s’en mêle. Chaque touche modifie deux de ces bytes, et un calque privé apparaît sur tous les écrans. Le bâtiment est imaginaire.
demo-cdc270-consoles-description = Le plan d’un étage sur un écran rond. La console 1 ajoute les meubles, la console 2 les câbles et la console 3 les tuyaux.
demo-cdc270-consoles-button-1 = Meubles
demo-cdc270-consoles-button-2 = Câbles
demo-cdc270-consoles-button-3 = Tuyaux

demo-cdc270-drafting-title = Dessin
demo-cdc270-drafting-invitation = Glisse dans le cadre pour dessiner. Touche un mot pour choisir un outil.
demo-cdc270-drafting-placard = La conception assistée par ordinateur, en 1965. Les mots autour du cadre sont des boutons de lumière : le crayon en voit un, et les bytes qui le suivent disent à l’ordinateur lequel. Le tambour redessine l’image tout seul, trente fois par seconde. Nous n’avons trouvé aucune copie du programme d’origine, et l’avons donc recréé d’après le manuel. L’ordinateur qui l’exécutait n’est pas émulé.
demo-cdc270-drafting-description = Un écran rond, avec un cadre carré qui contient le dessin technique d’une équerre, et des colonnes de commandes de chaque côté.
demo-cdc270-drafting-button-1 = Grille
demo-cdc270-drafting-button-2 = Équerre
demo-cdc270-drafting-button-3 = Copier
demo-cdc270-drafting-button-4 = Effacer
demo-cdc270-drafting-button-5 = Cacher
demo-cdc270-drafting-button-6 = Montrer
demo-cdc270-drafting-button-7 = Tout

demo-cdc270-lag-title = Faisceau en retard
demo-cdc270-lag-invitation = Tourne la molette pour presser le faisceau : il coupe les virages.
demo-cdc270-lag-placard = Le faisceau est guidé par des bobines magnétiques, et il n’arrive pas à suivre. Le temps d’un byte, il ne fait que la moitié du chemin demandé. Les deux rangées réclament les mêmes formes. En haut, le programme ajoute des bytes d’attente pour laisser le faisceau arriver. En bas, non : les angles s’arrondissent, et le faisceau s’allume alors qu’il est encore en route.
demo-cdc270-lag-description = Un carré, une étoile et cinq barres, dessinés deux fois : nets en haut, et en bas avec des angles arrondis et des traînées.
demo-cdc270-lag-button-1 = Tout vite
demo-cdc270-lag-button-2 = Tout posé
demo-cdc270-lag-knob-0 = Allure

demo-cdc270-picking-title = L’œil du crayon
demo-cdc270-picking-invitation = Touche une ligne, et vois les quatre bytes que reçoit l’ordinateur.
demo-cdc270-picking-placard = Un crayon optique ne remarque qu’un éclair, au passage du faisceau. Alors comment l’ordinateur sait-il ce que tu as touché ? Sur le tambour, chaque partie de l’image est suivie de bytes qui la nomment. Quand le crayon voit de la lumière, l’ordinateur reçoit la position du faisceau, et les prochains de ces bytes. Là où le verre est sombre, notre programme promène le faisceau jusqu’à ce que le crayon le voie.
demo-cdc270-picking-description = Les contours d’une maison, d’un arbre et d’un bateau. Dessous, quatre cases montrent les nombres envoyés à l’ordinateur, et des mots nomment la partie touchée.

demo-cdc270-toolpath-title = Fraisage
demo-cdc270-toolpath-invitation = Dessine une forme dans le cadre, puis touche CUT.
demo-cdc270-toolpath-placard = De 1965 à 1967, des ingénieurs de Lockheed, en Géorgie, guidaient au crayon optique des outils de coupe autour de pièces d’avion. Il en sortait une bande qui disait à une fraiseuse comment tailler la pièce. Le Digigraphic laissait de tels programmes lire le dessin et ajouter leurs propres boutons. Celui-ci est le nôtre. Il fait rouler une fraise ronde tout contre ta forme, et mesure le trajet et la surface qu’il entoure.
demo-cdc270-toolpath-description = Le contour d’une équerre, autour duquel roule un petit cercle qui laisse une trace. Dessous, des chiffres donnent la longueur du trajet et sa surface.
demo-cdc270-toolpath-knob-0 = Taille de la fraise

demo-dec338-curves-title = Courbes
demo-dec338-curves-invitation = Règle deux ondes avec les boutons. Puis essaie le second écran.
demo-dec338-curves-placard = Le 338 a un mode rien que pour les graphiques : donne-lui une liste de hauteurs, et il avance tout seul. Notre programme trace deux ondes qui voyagent, et leur somme. Rends-les égales, et la somme reste sur place et respire. Un 338 pouvait piloter jusqu’à sept autres écrans, chacun avec son image. Ici, sur le second, une onde déplace le point de gauche à droite, et l’autre de haut en bas.
demo-dec338-curves-description = Deux ondes en pointillé glissent en sens contraires au-dessus d’une troisième courbe, leur somme. Chaque groupe de boutons donne à une onde de un à six cycles. Un second écran trace une onde en fonction de l’autre : une figure à boucles qui semble tourner.
demo-dec338-curves-button-0 = A 1
demo-dec338-curves-button-1 = A 2
demo-dec338-curves-button-2 = A 3
demo-dec338-curves-button-3 = A 4
demo-dec338-curves-button-4 = A 5
demo-dec338-curves-button-5 = A 6
demo-dec338-curves-button-6 = B 1
demo-dec338-curves-button-7 = B 2
demo-dec338-curves-button-8 = B 3
demo-dec338-curves-button-9 = B 4
demo-dec338-curves-button-10 = B 5
demo-dec338-curves-button-11 = B 6

demo-dec338-duel-title = Duel
demo-dec338-duel-invitation = Appuie sur un bouton pour piloter un vaisseau. Gare à l’étoile !
demo-dec338-duel-placard = Deux vaisseaux tournent autour d’une étoile qui attire tout, même les torpilles. L’ordinateur les pilote jusqu’à ce que tu en prennes un, en appuyant sur l’un de ses boutons. Un ami peut prendre l’autre. Saut te remet sur une orbite sûre. Le programme ne dessine aucune traînée : c’est le verre lui-même, qui luit encore là où le faisceau est passé. Nous avons écrit ce jeu pour le musée.
demo-dec338-duel-description = Une fusée et un vaisseau en forme de flèche tournent autour d’une étoile flamboyante, parmi des étoiles pâles, en laissant des traînées lumineuses. Leurs torpilles contournent l’étoile, et ils éclatent en étincelles s’ils sont touchés. Les scores sont dans les coins du haut.
demo-dec338-duel-button-0 = Gauche
demo-dec338-duel-button-1 = Droite
demo-dec338-duel-button-2 = Gaz
demo-dec338-duel-button-3 = Feu
demo-dec338-duel-button-4 = Saut
demo-dec338-duel-button-6 = Gauche
demo-dec338-duel-button-7 = Droite
demo-dec338-duel-button-8 = Gaz
demo-dec338-duel-button-9 = Feu
demo-dec338-duel-button-10 = Saut
demo-dec338-duel-seat-0 = Fusée
demo-dec338-duel-seat-1 = Flèche

demo-dec338-fractal-title = Fractale
demo-dec338-fractal-invitation = Tire sur un anneau, et tout l’arbre suit.
demo-dec338-fractal-placard = Chaque branche se divise exactement comme le tronc : deux anneaux décident donc de la forme des 254 branches. L’écran sait interrompre un dessin pour en faire un autre, et retrouver son chemin. Notre programme s’en sert sur sept niveaux : une fourche dessine une branche, appelle une fourche plus petite, et revient. Un petit geste change tout. Sauras-tu trouver une spirale ?
demo-dec338-fractal-description = Un arbre se balance doucement. Son tronc se divise en deux, et chaque branche se divise encore, sept fois de suite. Un anneau marque le bout de chacune des deux premières branches. Tirer un anneau plie toutes les branches de la même façon, en fougères, en couronnes et en treillis.
demo-dec338-fractal-button-0 = Chêne
demo-dec338-fractal-button-1 = Cime
demo-dec338-fractal-button-2 = Dédale
demo-dec338-fractal-button-3 = Fougère
demo-dec338-fractal-button-4 = Givre
demo-dec338-fractal-button-5 = Ruche
demo-dec338-fractal-button-6 = Brise

demo-dec338-mirrors-title = Miroirs
demo-dec338-mirrors-invitation = Touche pour viser. Un seul rayon réveillera-t-il les trois chauves-souris ?
demo-dec338-mirrors-placard = On pouvait dire à cet écran de tracer une ligne et de continuer jusqu’au bord. Notre programme change les bords en miroirs : chaque fois que le faisceau s’arrête, il inverse une direction et le relance. L’ordinateur ne calcule jamais où la lumière va tomber. Pour retourner une chauve-souris, il demande à l’écran de fouiller le dessin et de lui montrer chaque ligne à changer.
demo-dec338-mirrors-description = Un rayon de lumière part d’une lampe et zigzague dans une pièce carrée, en laissant une lueur verte. Trois chauves-souris pendent au plafond, et chacune se redresse tant que le rayon la touche.
demo-dec338-mirrors-button-0 = Gauche
demo-dec338-mirrors-button-1 = Droite
demo-dec338-mirrors-button-12 = Les déplacer

demo-dec338-overload-title = Surcharge
demo-dec338-overload-invitation = Touche le verre pour faire neiger. Jusqu’où tiendra-t-il ?
demo-dec338-overload-placard = Il n’y a ici qu’un seul point de lumière. Il doit faire le tour de toute l’image, encore et encore, environ 30 fois par seconde, sinon ton œil s’en aperçoit. Chaque flocon allonge le trajet. Notre programme se chronomètre sur le ronflement du secteur, et affiche le résultat. Continue d’en ajouter, et regarde l’image pâlir, puis clignoter.
demo-dec338-overload-description = Des flocons remplissent l’écran en spirale, ou là où le crayon se pose. Un grand nombre et une jauge montrent combien d’images sont dessinées par seconde. Plus il y a de flocons, plus le nombre baisse, et l’image pâlit et clignote.
demo-dec338-overload-button-0 = 1 de plus
demo-dec338-overload-button-1 = 10 de plus
demo-dec338-overload-button-2 = 1 de moins
demo-dec338-overload-button-3 = Tout fond

demo-dec338-paper-title = Carte marine
demo-dec338-paper-invitation = Navigue avec les boutons jusqu’au trésor. Perdu ? Essaie le zoom.
demo-dec338-paper-placard = Le 338 peut dessiner sur une feuille de 75 pouces de côté, près de deux mètres, et son écran n’en montre qu’un soixante-quatrième. Le zoom fait tenir toute la feuille sur le verre ; la partie que tu regardais est alors en bas à gauche. L’écran déplace cette carte tout seul, en comptant sur ses propres voyants, pendant que l’ordinateur ne fait rien. Nous avons inventé les îles, et les monstres.
demo-dec338-paper-description = Une partie d’une grande carte marine imaginaire, avec un voilier au départ d’une route en pointillé. Les boutons la font défiler devant des îles, un phare, un volcan, des baleines et des serpents de mer, chacun avec sa légende, jusqu’à un coffre au trésor au nord-est. Le zoom montre les contours de toute la carte.
demo-dec338-paper-button-0 = Ouest
demo-dec338-paper-button-1 = Est
demo-dec338-paper-button-2 = Nord
demo-dec338-paper-button-3 = Sud
demo-dec338-paper-button-4 = Départ

demo-dec338-sketchpad-title = Croquis
demo-dec338-sketchpad-invitation = Appuie sur le verre et dessine.
demo-dec338-sketchpad-placard = Un crayon optique ne sait pas où il est. Il peut seulement dire : « J’ai vu de la lumière, à l’instant. » Alors ce programme, que nous avons écrit pour la machine, garde une petite croix sous le crayon, et la déplace dès qu’il s’écarte du centre. S’il te perd, les points pâles te retrouvent. Dessine beaucoup, et l’image pâlit : le faisceau doit retracer chaque ligne, encore et encore.
demo-dec338-sketchpad-description = Un voilier sous la lune, en lignes bleu pâle sur un filet de points pâles, avec une petite croix qui suit le crayon.
demo-dec338-sketchpad-button-0 = Dessin
demo-dec338-sketchpad-button-1 = Ligne
demo-dec338-sketchpad-button-2 = Gomme
demo-dec338-sketchpad-button-3 = Vider

demo-dec338-solid-title = Solide
demo-dec338-solid-invitation = Glisse sur le verre pour le faire tourner. Lâche : il continue.
demo-dec338-solid-placard = L’écran ignore tout de la profondeur. Trente fois par seconde, le petit PDP-8 calcule où est passé chaque sommet, et demande que les arêtes proches brillent plus que les lointaines. Le crayon ne voit que la lumière : pour le trouver, notre programme jette donc sur le verre un filet très pâle. Regarde de près, tu en verras peut-être les fils.
demo-dec338-solid-description = Un dodécaèdre en fil de fer tourne lentement, ses arêtes proches brillantes et les lointaines pâles. Le crayon le fait tourner et pencher. Les boutons le changent en icosaèdre, en cube dans un cube, en étoile, en fusée ou en maison.
demo-dec338-solid-button-0 = 12 faces
demo-dec338-solid-button-1 = 20 faces
demo-dec338-solid-button-2 = Cubes
demo-dec338-solid-button-3 = Étoile
demo-dec338-solid-button-4 = Fusée
demo-dec338-solid-button-5 = Maison

demo-hp1349-analyser-title = Spectre
demo-hp1349-analyser-invitation = Tourne les molettes pour parcourir la bande radio.
demo-hp1349-analyser-placard = Cet écran était fait pour être monté dans d’autres instruments. Ici, il fait partie d’un analyseur de spectre que nous avons écrit, à l’écoute de radios imaginaires : chaque pic est un signal. La grille n’est envoyée qu’une fois, et l’écran la redessine tout seul. L’instrument n’envoie que la nouvelle courbe et ses chiffres, puis change un seul mot pour la mettre à la place de l’ancienne.
demo-hp1349-analyser-description = Une courbe verte sur une grille : des pics aigus sortent d’une ligne de bruit qui frissonne, avec un repère sur le plus haut.
demo-hp1349-analyser-button-0 = Pic
demo-hp1349-analyser-button-1 = Garder
demo-hp1349-analyser-button-2 = Grille
demo-hp1349-analyser-knob-0 = Centre
demo-hp1349-analyser-knob-1 = Largeur
demo-hp1349-analyser-knob-2 = Filtre
demo-hp1349-analyser-knob-3 = Repère

demo-hp1349-direct-title = Sans mémoire
demo-hp1349-direct-invitation = Donne un calcul à l’ordinateur, et vois ce que devient l’image.
demo-hp1349-direct-placard = Le 1349 existait en deux modèles. Celui-ci, le A, n’a pas de mémoire : il trace chaque ligne quand elle arrive, puis l’oublie. Son ordinateur doit donc renvoyer toute l’image sans arrêt. Donne-lui autre chose à faire, et l’écran s’éteint. Passe maintenant au D, qui garde sa propre copie de l’image. Le chronomètre se fige toujours, mais tu le vois.
demo-hp1349-direct-description = Un chronomètre vert à une aiguille. Il disparaît pendant que l’ordinateur compte des nombres premiers, et revient avec la réponse.
demo-hp1349-direct-button-0 = Petit calcul
demo-hp1349-direct-button-1 = Gros calcul

demo-hp1349-flight-title = Vol en vallée
demo-hp1349-flight-invitation = Pilote avec les flèches, et passe dans les portes.
demo-hp1349-flight-placard = Un jeu de notre cru, dans le style des images vectorielles du début des années 80. Ici, pas de pixels : le faisceau est guidé le long de chaque ligne, et chaque bord est parfaitement net. L’écran a une commande prévue pour les graphiques, à un mot par point, et c’est elle qui dessine les montagnes. Les crêtes proches cachent les lointaines parce que le faisceau passe derrière elles, éteint.
demo-hp1349-flight-description = Des crêtes vertes défilent vers toi des deux côtés d’une vallée, avec une porte à six côtés devant et un score en bas.
demo-hp1349-flight-button-0 = Gauche
demo-hp1349-flight-button-1 = Droite
demo-hp1349-flight-button-2 = Monter
demo-hp1349-flight-button-3 = Piquer

demo-hp1349-sampler-title = Échantillons
demo-hp1349-sampler-invitation = Augmente la charge, et regarde toute l’image pâlir.
demo-hp1349-sampler-placard = Tout ce que cet écran sait dessiner : des lettres en quatre tailles et quatre directions, cinq sortes de lignes, trois intensités et quatre vitesses. La forme des lettres est de nous. La molette Charge ajoute des lignes invisibles, jusqu’à ce que le faisceau ne suive plus et que l’image pâlisse. Le ronflement, c’est le magnétisme des fils du secteur, qui fait onduler l’image. La synchronisation externe y remédie, en dessinant au rythme du secteur. Retire le câble pour voir une mire.
demo-hp1349-sampler-description = Une planche d’échantillons verte : des rangées de lettres et de symboles, des tirets et des pointillés, et des barres de plus en plus claires vers la droite.
demo-hp1349-sampler-knob-0 = Charge

demo-hp1349-smith-title = Abaque de Smith
demo-hp1349-smith-invitation = Tourne les molettes jusqu’à ce que la boucle passe par le centre.
demo-hp1349-smith-placard = Les ingénieurs radio se servent de ce diagramme rond pour voir quelle part d’un signal une antenne renvoie. Au centre, rien n’est réfléchi ; au bord, tout l’est. Le repère remonte les fréquences d’un circuit que nous simulons. Chaque courbe est une chaîne de petites lignes droites, et les plus pâles le sont en partie parce que le faisceau est baissé.
demo-hp1349-smith-description = Un diagramme rond et vert de cercles et d’arcs emboîtés, avec une boucle brillante et un repère qui la parcourt.
demo-hp1349-smith-knob-0 = Charge
demo-hp1349-smith-knob-1 = Q
demo-hp1349-smith-knob-2 = Longueur

demo-saskatchewan-canada-title = Canada
demo-saskatchewan-canada-invitation = Touche une province pour l’allumer et connaître son nom.
demo-saskatchewan-canada-placard = Cet écran a été construit pour des cartographes, et sa thèse montre une seule image : une partie du Canada. Son constructeur n’avait qu’un moniteur noir et blanc, et vérifiait les trois couleurs une à une ou ensemble, en blanc. Voici notre propre carte, en couleur, avec les contours de Natural Earth et les territoires d’avant le Nunavut. Chaque ligne de l’écran n’est que seize nombres, qui disent où les couleurs commencent et s’arrêtent.
demo-saskatchewan-canada-description = Une carte de l’ouest et du nord du Canada, en aplats de couleurs vives. Une province est allumée en jaune, et son nom est écrit dessous.

demo-saskatchewan-contours-title = Isobathes
demo-saskatchewan-contours-invitation = Un nombre est du mauvais côté d’une ligne. Touche-le !
demo-saskatchewan-contours-placard = Chaque nombre est une profondeur d’eau. Un ordinateur a tracé des lignes entre les endroits peu profonds et les autres, mais sont-elles justes ? La thèse propose un contrôle rapide : colorier les profondeurs, et regarder. Dans notre mer imaginaire, chaque couleur devrait rester dans son couloir, et sur chaque carte l’ordinateur a mal recopié une profondeur. Essaie maintenant de la trouver en noir et blanc.
demo-saskatchewan-contours-description = Un rivage vert et neuf rangées de profondeurs, en rouge, jaune, bleu clair et bleu foncé. Trois lignes sinueuses séparent les couleurs, mais un chiffre est du mauvais côté.

demo-saskatchewan-paint-title = Peinture
demo-saskatchewan-paint-invitation = Choisis une couleur et dessine. Passe près des ballons : l’un éclate !
demo-saskatchewan-paint-placard = Chaque ligne de cet écran a de la place pour seize nombres : assez pour huit bandes de couleur. Demandes-en une neuvième, et celle qui est le plus à droite disparaît. La thèse décrit un programme de dessin qui marchait ainsi, mais il n’a jamais été tout à fait fini : nous avons donc écrit le nôtre. La barre du haut montre à quel point ta ligne est pleine. La case vide est une gomme, et la croix efface tout.
demo-saskatchewan-paint-description = Huit ballons au bout de leur ficelle, dans l’herbe, sous un nuage et un soleil. Dessous, six couleurs pour peindre, une gomme et une croix qui efface l’image.

demo-saskatchewan-soundings-title = Sondages
demo-saskatchewan-soundings-invitation = Mène le bateau pour sonder la mer. Trouveras-tu l’épave ?
demo-saskatchewan-soundings-placard = Une carte marine est couverte de nombres, et chacun est une profondeur. D’une seule couleur, dit la thèse, il faut les lire un par un. Colorie-les selon la profondeur, et le relief du fond saute aux yeux. Notre programme l’essaie sur une mer imaginaire : le rouge est un haut-fond dangereux, le bleu est profond, et une croix rose est une épave. Passe au moniteur noir et blanc, et vois tout ce que tu perds.
demo-saskatchewan-soundings-description = Un petit voilier traverse une mer sombre en laissant derrière lui des chiffres de profondeur. Leurs couleurs forment des anneaux, des hauts-fonds rouges au bleu profond, en passant par le jaune et le vert.

demo-saskatchewan-thesis-title = Première carte
demo-saskatchewan-thesis-invitation = Allume la couleur que son auteur n’a jamais vue. Tu peux aussi dessiner.
demo-saskatchewan-thesis-placard = La thèse montre une seule image : une partie du Canada, large d’environ 150 points, décalquée sur une table à numériser et stockée telle quelle. Faute de moniteur couleur, ses trois couleurs étaient vérifiées en noir et blanc, seules ou ensemble. Voici cette expérience, dans la même petite mémoire, avec notre programme et notre carte. Les côtes sont vertes, les frontières rouges et l’eau bleue. Essaie-les une par une.
demo-saskatchewan-thesis-description = Une petite carte des quatre provinces de l’ouest du Canada se trace en blanc : les côtes, puis les frontières, puis les lacs et les rivières.

demo-vt8e-chart-title = Graphique
demo-vt8e-chart-invitation = Flèche du haut : une onde de plus. Gauche et droite changent la forme.
demo-vt8e-chart-placard = Additionne assez d’ondes bien lisses, et tu obtiens un carré, ou les dents d’une scie. Notre programme fait les calculs sous tes yeux. Le VT8-E sait montrer des lettres ou des points, mais jamais les deux à la fois : il montre donc les légendes pendant un soixantième de seconde, et la courbe pendant le suivant. Ton œil les réunit. Un léger scintillement trahit l’astuce.
demo-vt8e-chart-description = Une courbe ombrée sur un graphique gradué de 0 à 360 degrés. À mesure que des ondes s’ajoutent, elle devient un créneau, une dent de scie, un triangle ou deux pointes.

demo-vt8e-life-title = Vie
demo-vt8e-life-invitation = Déplace le cadre avec les flèches. 1, 2, 3 ou 4 ajoute une créature.
demo-vt8e-life-placard = Chaque case suit les deux mêmes règles. Avec trois voisines, elle naît. Avec deux ou trois, elle survit. Rien d’autre n’est prévu, et pourtant ça rampe, ça palpite et ça se cogne. En mode graphique, le VT8-E montre un point pour chaque bit de mémoire : notre programme dessine donc rien qu’en changeant des nombres. Appuie sur 5 pour un monde neuf, ou sur Espace pour lâcher une étincelle et voir ce qu’elle déclenche.
demo-vt8e-life-description = De petits carrés lumineux rampent et palpitent dans le jeu de la vie. Un canon tire des planeurs entre deux étoiles qui battent, et un cadre en pointillé marque où arrivera la prochaine créature.

demo-vt8e-notes-title = Messages
demo-vt8e-notes-invitation = Tape un message, appuie sur RETURN, puis regarde le terminal 2.
demo-vt8e-notes-placard = Un ordinateur pouvait faire marcher quatre de ces terminaux, chacun montrant sa propre part de la mémoire. Pour passer un message, notre programme le recopie donc simplement d’une part dans une autre. Le terminal n’a que de petites majuscules, 64 par rangée, et les grandes lettres sont bâties avec. Le manuel laisse le programmeur libre d’utiliser l’interrupteur Sense à sa guise. Le nôtre envoie chaque message à l’imprimante.
demo-vt8e-notes-description = Un message de l’autre terminal défile en grandes lettres faites de petits signes. Dessous, le message en cours de frappe, puis la liste des quatre derniers.

demo-vt8e-snake-title = Serpent
demo-vt8e-snake-invitation = Dirige-le avec les flèches. Mange les pommes.
demo-vt8e-snake-placard = Le VT8-E a quatre touches pour déplacer un curseur, et une sonnerie. Cela nous a paru assez pour un jeu, et nous avons écrit celui-ci. Chaque pomme allonge le serpent, et il accélère en grandissant. Laissé seul, il joue de lui-même, mais il ne pense jamais qu’un pas à l’avance : tôt ou tard, il fait un nœud. Feras-tu mieux ?
demo-vt8e-snake-description = Un serpent de carrés lumineux ondule vers une pomme, dans une bordure en pointillé, avec le score au-dessus.

demo-vt8e-typewriter-title = Écrire
demo-vt8e-typewriter-invitation = Tape ce que tu veux. Appuie sur = pour voir le secret.
demo-vt8e-typewriter-placard = Ce terminal ne se souvient de rien. Soixante fois par seconde, il relit chaque lettre dans la mémoire de l’ordinateur, où quelques bits en trop peuvent la rendre brillante, clignotante, inversée ou cachée. Tout le reste revient à un programme, et nous avons écrit celui-ci : il déplace le curseur, efface les fautes, fait défiler la page et sonne près de la marge. Essaie de laisser un secret à un ami.
demo-vt8e-typewriter-description = Une page de majuscules blanc bleuté sous un grand HELLO, avec une devinette, un curseur qui clignote et une liste de quatre encres : brillante, clignotante, inversée et secrète.
