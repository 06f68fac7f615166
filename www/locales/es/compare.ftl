# Spanish. Model-translated, and not reviewed by a native speaker.

## Side by side

compare-tagline = Una imagen, y cinco maneras de dibujarla con un solo punto de luz. Haz la tuya.
compare-tube = { $machine }: la imagen
compare-words = palabras de memoria
compare-refreshes = refrescos por segundo
compare-gaveUp = Ha dejado fuera: { $what }.
compare-nothingLost = Le ha cabido todo.
compare-open = Abrir en la máquina
compare-back = Volver a las cinco

## How each machine draws

compare-way-cdc270 = Sigue las líneas a pasitos, leídos de un tambor que gira.
compare-way-dec338 = Sigue las líneas, ejecutando su lista como un programa.
compare-way-saskatchewan = Barre como un televisor, con dieciséis palabras por fila.
compare-way-vt8e = Barre como un televisor, con un bit por punto.
compare-way-hp1349 = Se desliza de punto a punto, desde su propia memoria.

## What each gives up of any photograph

compare-photograph-cdc270 = Ha renunciado a los colores, y ha convertido el resto en líneas.
compare-photograph-dec338 = Ha renunciado a los colores, y ha convertido el resto en líneas.
compare-photograph-saskatchewan = Ha renunciado a los detalles finos, y a casi todos los colores.
compare-photograph-vt8e = Ha renunciado a los colores: cada punto está encendido o apagado.
compare-photograph-hp1349 = Ha renunciado a los colores, y ha convertido el resto en líneas.

## Making a picture

compare-desk = Haz una imagen
compare-scribble = Garabatea aquí
compare-clear = Borrar
compare-word = Escribe una palabra
compare-file = Abrir una imagen…
compare-fileHint = Una foto, un dibujo SVG o un trazado HP-GL. También puedes soltar el archivo en la página.
compare-slow = Frenar las cinco
compare-shade = Sombrear las formas rellenas
compare-hint = Lo que hagas se convierte en un programa de verdad para cada máquina. Luego frénalas y mira trabajar a cinco puntos.
compare-slowHint = Tres puntos siguen las líneas. Los otros dos barren la pantalla fila a fila, y se encienden al cruzar la imagen. Las esperas largas se saltan.
compare-drawing = Dibujando…

## The camera

compare-camera = Dibújame
compare-cancel = Cancelar
compare-cameraPrivate = La cámara hace una sola foto, y nada sale de este navegador.
compare-cameraRefused = No se ha permitido la cámara. Permítela en el navegador, o haz una imagen de otra forma.
compare-noCamera = No hay ninguna cámara que esta página pueda usar. Aun así, puedes hacer una imagen de otra forma.

## Links

compare-photographPrivate = Esta foto nunca sale de este navegador, y nunca se pone en un enlace.
compare-inLink = El enlace lleva la propia imagen, así que no se sube nada.
compare-photographNotInLink = Una foto nunca se pone en un enlace. Este abre la página sin ella.
compare-tooLargeForLink = Esta imagen es demasiado grande para un enlace. Este abre la página sin ella.
