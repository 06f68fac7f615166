# French. Model-translated, and not reviewed by a native speaker.

## Files that are refused

picture-not-a-picture = ce n’est ni une image SVG, ni un tracé HP-GL, ni une photo
picture-too-many-points = l’image dépasse la limite de { $most } points
picture-list = { $first } ; { $second }
picture-nothing-but-skipped = il n’y a rien à dessiner ; ignoré : { $skipped }
picture-nothing = il n’y a rien à dessiner
picture-bad-xml = ce n’est pas du XML bien formé : { $detail }
picture-elements-too-deep = les éléments sont imbriqués sur plus de { $most } niveaux
picture-copies-too-large = une fois dépliées, ses copies dépassent la limite
picture-copies-too-deep = des copies sont imbriquées sur plus de { $most } niveaux, ou se copient elles-mêmes
picture-blank-screen = rien n’est allumé sur l’écran, il n’y a donc rien à jouer
picture-pdf = c’est un fichier PDF ou PostScript, qui ne peut pas être lu : exporte la page en SVG ou en PNG
picture-not-svg = c’est du XML, mais pas du SVG : il commence par <{ $name }>
picture-bad-svg = ce SVG ne peut pas être dessiné : { $detail }
picture-bad-gzip = ce SVG compressé est abîmé ou incomplet
picture-unpacks-too-large = une fois décompressé, il dépasse la limite de { $megabytes } Mo
picture-clips-too-intricate = ses découpes et ses masques sont trop compliqués : exporte-le en PNG
picture-photograph-format = ce n’est pas un fichier PNG, JPEG, GIF ou WebP : enregistre la photo dans l’un de ces formats
picture-bad-photograph = cette photo est abîmée ou incomplète : { $detail }
picture-undecodable = cette photo est abîmée ou incomplète
picture-link-damaged = ce lien a été coupé ou modifié, et son image ne peut donc pas être montrée ; redemande-le
picture-too-many-pixels = l’image a { $width } × { $height } pixels, plus que la limite de { $megapixels } millions : enregistre une copie plus petite
picture-pixel-count = { $bytes } octets ne font pas { $width } × { $height } pixels de quatre octets
picture-no-decoders = cette version ne contient pas les lecteurs de photos
picture-text-too-long = l’un de ses textes dépasse la limite de { $most } caractères
picture-could-be = une image pourrait convenir

## What a file had that was passed over

picture-skipped =
    { $times ->
        [one] { $what }
       *[other] { $what } ({ $times } fois)
    }
picture-odd-character = un caractère absent de la police
picture-code-page = des lettres dans un autre codage que Windows-1252 (enregistre le fichier en UTF-8)
picture-element = <{ $name }>
picture-background = un arrière-plan
picture-query = une question posée au traceur
picture-command = { $verb } avec { $count } nombres
picture-text-as-clip = la forme des lettres qui servent de découpe ou de masque
picture-printer-data = du texte ou une image dans le langage propre à l’imprimante
picture-charset = une lettre du jeu de caractères { $number }, dessinée en ASCII
picture-no-terminator = la fin d’une légende sans caractère de fin
picture-later-pages =
    { $count ->
        [one] la page qui suit la première
       *[other] les { $count } pages qui suivent la première
    }
picture-later-frames = les images qui suivent la première
picture-cut-short = la fin de la photo, qui manque dans le fichier

## What a machine had no room for

picture-detail = les détails de moins de { NUMBER($size, minimumFractionDigits: 1) } points
picture-lines-lost = { $lost } lignes sur { $count }
picture-crowded-lines = quelques marques sur chacune des { $count } lignes de balayage qui demandaient plus de seize mots
picture-labels-lost = { $lost } légendes, faute de place parmi les { $columns } × 20 caractères
picture-gaps-lost = les blancs des lignes en tirets
picture-grid-thinned = { $lost } des { $count } points et tirets de la grille
picture-grid-crowded =
    { $count ->
        [one] une partie de la grille sur une ligne de balayage
       *[other] une partie de la grille sur { $count } lignes de balayage
    }
picture-shading-lost = l’intérieur de certaines formes pleines

## Whole sentences, for the page

conversion-skipped = Ce fichier n’a pas pu être dessiné en entier. Ignoré : { $what }.
conversion-leftOut = Faute de place, cette machine a laissé de côté : { $what }.
conversion-failed = Cette image n’a pas pu être convertie. Elle demande peut-être plus de mémoire que le navigateur n’en accorde.
