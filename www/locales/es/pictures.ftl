# Spanish. Model-translated, and not reviewed by a native speaker.

## Files that are refused

picture-not-a-picture = esto no es una imagen SVG, un trazado HP-GL ni una foto
picture-too-many-points = la imagen supera el límite de { $most } puntos
picture-list = { $first }; { $second }
picture-nothing-but-skipped = no hay nada que dibujar; omitido: { $skipped }
picture-nothing = no hay nada que dibujar
picture-bad-xml = esto no es XML bien formado: { $detail }
picture-elements-too-deep = hay elementos anidados a más de { $most } niveles
picture-copies-too-large = al desplegarse, sus copias superan el límite
picture-copies-too-deep = hay copias anidadas a más de { $most } niveles, o que se copian a sí mismas
picture-blank-screen = no hay nada encendido en la pantalla, así que no hay nada que reproducir
picture-pdf = es un archivo PDF o PostScript, que no se puede leer: exporta la página como SVG o PNG
picture-not-svg = esto es XML, pero no SVG: empieza por <{ $name }>
picture-bad-svg = este SVG no se puede dibujar: { $detail }
picture-bad-gzip = este SVG comprimido está dañado o incompleto
picture-unpacks-too-large = al descomprimirse supera el límite de { $megabytes } MB
picture-clips-too-intricate = sus recortes y máscaras son demasiado complicados: expórtalo como PNG
picture-photograph-format = esto no es un archivo PNG, JPEG, GIF ni WebP: guarda la foto en uno de esos formatos
picture-bad-photograph = esta foto está dañada o incompleta: { $detail }
picture-undecodable = esta foto está dañada o incompleta
picture-link-damaged = este enlace está cortado o alterado, así que no se puede mostrar su imagen; pídelo de nuevo
picture-too-many-pixels = tiene { $width } × { $height } píxeles, más que el límite de { $megapixels } millones: guarda una copia más pequeña
picture-pixel-count = { $bytes } bytes no son { $width } × { $height } píxeles de cuatro bytes
picture-no-decoders = esta versión no incluye los lectores de fotos
picture-text-too-long = uno de sus textos supera el límite de { $most } caracteres
picture-could-be = una imagen podría ser

## What a file had that was passed over

picture-skipped =
    { $times ->
        [one] { $what }
       *[other] { $what } ({ $times } veces)
    }
picture-odd-character = un carácter que falta en la fuente
picture-code-page = letras en una codificación distinta de Windows-1252 (guarda el archivo como UTF-8)
picture-element = <{ $name }>
picture-background = un fondo
picture-query = una consulta al trazador
picture-command = { $verb } con { $count } números
picture-text-as-clip = las formas de letras que sirven de recorte o máscara
picture-printer-data = texto o un mapa de bits en el lenguaje propio de la impresora
picture-charset = una letra del juego de caracteres { $number }, que se dibuja como ASCII
picture-no-terminator = el final de un rótulo sin terminador
picture-later-pages =
    { $count ->
        [one] la página que sigue a la primera
       *[other] las { $count } páginas que siguen a la primera
    }
picture-later-frames = los fotogramas que siguen al primero
picture-cut-short = el final de la foto, que falta en el archivo

## What a machine had no room for

picture-detail = los detalles de menos de { NUMBER($size, minimumFractionDigits: 1) } puntos
picture-lines-lost = { $lost } de { $count } líneas
picture-crowded-lines = algunas marcas en cada una de las { $count } líneas de barrido que pedían más de dieciséis palabras
picture-labels-lost = { $lost } rótulos, por falta de sitio entre los { $columns } × 20 caracteres
picture-gaps-lost = los huecos de las líneas de trazos
picture-grid-thinned = { $lost } de los { $count } puntos y trazos de la cuadrícula
picture-grid-crowded =
    { $count ->
        [one] parte de la cuadrícula en una línea de barrido
       *[other] parte de la cuadrícula en { $count } líneas de barrido
    }
picture-shading-lost = el interior de algunas formas rellenas

## Whole sentences, for the page

conversion-skipped = No se ha podido dibujar todo el archivo. Omitido: { $what }.
conversion-leftOut = Por falta de sitio, esta máquina ha dejado fuera: { $what }.
conversion-failed = No se ha podido convertir esta imagen. Quizá necesite más memoria de la que permite el navegador.
