# Spanish. Model-translated, and not reviewed by a native speaker.

## Under the x-ray

about-figures = En cifras
about-sources = Fuentes
about-assumed = Lo que hemos supuesto
about-notices = Licencias
about-programs = Los programas expuestos son nuestros.

## CDC Digigraphic 270

machines-cdc270-how = Un tambor magnético da treinta vueltas por segundo. Cada número que pasa bajo sus cabezas empuja el haz un poco más, así que una vuelta dibuja toda la imagen. El ordenador solo hace falta para cambiarla. Cuando el lápiz óptico ve pasar el haz, los siguientes números del tambor dicen qué ha visto.
machines-cdc270-figures-0 = Una imagen redonda de 20 pulgadas, con 4095 puntos de ancho
machines-cdc270-figures-1 = 600 000 pasos por segundo
machines-cdc270-figures-2 = 120 000 bytes de doce bits en el tambor
machines-cdc270-figures-3 = Fósforo P7: un destello azul y un resplandor amarillo
machines-cdc270-sources-0 = Digigraphic System 270 System Information Manual, Control Data Corporation, 1965
machines-cdc270-assumed = El ordenador CDC 3200 no se emula, y su programa de dibujo está recreado a partir de la descripción del manual. Los rótulos de las teclas, el alcance del lápiz y el aspecto del mueble son nuestros.

## DEC 338

machines-dec338-how = La pantalla es un segundo procesador. Toma prestado de un PDP-8 uno de cada cuatro ciclos de memoria, lee una lista de puntos y líneas, y los dibuja punto a punto. Luego vuelve a empezar, antes de que se apague el brillo. Si el lápiz óptico ve un punto, la pantalla se detiene ahí para que el ordenador pueda preguntar dónde estaba.
machines-dec338-figures-0 = 1024 × 1024 puntos en 9⅜ pulgadas
machines-dec338-figures-1 = Un dibujo de hasta 75 pulgadas de lado
machines-dec338-figures-2 = Unos 900 000 puntos por segundo
machines-dec338-figures-3 = Ocho intensidades y cuatro escalas
machines-dec338-sources-0 = Programmed Buffered Display Type 338, Digital Equipment Corporation, 1967
machines-dec338-assumed = El fósforo P7 es una suposición, basada en pantallas anteriores de DEC. Las letras, los niveles de brillo, el alcance del lápiz y el aspecto del mueble son nuestros.

## Saskatchewan colour display

machines-saskatchewan-how = El haz barre la pantalla como el de un televisor, pero de abajo arriba. No había memoria suficiente para dar un color a cada punto, así que cada línea recibe dieciséis palabras que dicen dónde empiezan y acaban sus colores. Si una línea necesita más, se queda sin ellas. Las letras necesitan muchas, y la tesis concluye que una pantalla así sirve de poco para mapas.
machines-saskatchewan-figures-0 = 300 por 300 puntos en la tesis, y sitio para 294 por 432
machines-saskatchewan-figures-1 = Seis colores
machines-saskatchewan-figures-2 = 60 campos entrelazados por segundo
machines-saskatchewan-figures-3 = Casi un tercio del tiempo del ordenador
machines-saskatchewan-sources-0 = Una tesis de la Universidad de Saskatchewan. No encontramos su autor, su título ni su año
machines-saskatchewan-sources-1 = Natural Earth, para el mapa
machines-saskatchewan-assumed = El monitor en color, que la tesis nunca tuvo, es nuestro. También lo son qué bit enciende cada color, la forma de leer la mesa, la memoria adicional que usan casi todos nuestros programas, el tamaño y los fósforos del tubo, y el aspecto del mueble. La fecha se deduce del ordenador.

## DEC VT8-E

machines-vt8e-how = El haz barre 200 líneas, sesenta veces por segundo. Justo antes de cada fila de texto, el terminal toma sus caracteres de la propia memoria del ordenador, y un pequeño chip de solo lectura convierte cada uno en cinco puntos por siete. Nunca se envía nada a la pantalla: cambia una palabra de la memoria y la imagen ya ha cambiado.
machines-vt8e-figures-0 = 20 filas de 32 o 64 caracteres
machines-vt8e-figures-1 = O 189 × 200 puntos
machines-vt8e-figures-2 = 64 caracteres, todo en mayúsculas
machines-vt8e-figures-3 = Hasta cuatro terminales en un ordenador
machines-vt8e-sources-0 = El capítulo del VT8-E en el manual de mantenimiento de Digital Equipment Corporation, 1973
machines-vt8e-sources-1 = MAINDEC-08-DHVTA y DHVTB, los programas de diagnóstico de DEC
machines-vt8e-assumed = El tamaño del punto, el recorrido de los mandos, la posición de las teclas y el aspecto del mueble son nuestros.

## HP 1349

machines-hp1349-how = Un instrumento envía a la pantalla una lista de líneas y letras. La pantalla guarda la lista y la redibuja sesenta veces por segundo, guiando el haz con suavidad por cada línea. Un haz más lento deja más luz. Si la lista es demasiado larga para acabarla a tiempo, toda la imagen se oscurece.
machines-hp1349-figures-0 = 2048 × 2048 puntos
machines-hp1349-figures-1 = 8192 palabras de dieciséis bits
machines-hp1349-figures-2 = Un haz que alcanza los 6,9 km por segundo
machines-hp1349-figures-3 = Letras en cuatro tamaños y cuatro direcciones
machines-hp1349-sources-0 = Manual de uso del 1349A/D, sección III, Hewlett-Packard
machines-hp1349-sources-1 = Secuencias de palabras del firmware de los 1345A y 1347A de HP
machines-hp1349-assumed = Las páginas del manual que tenemos no llevan fecha. El fósforo P31, el tamaño de la imagen, la fuerza del zumbido y la longitud de los trazos son suposiciones. Las letras, la carta de ajuste y el instrumento que la rodea son nuestros.
