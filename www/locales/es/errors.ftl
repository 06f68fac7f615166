# Spanish. Model-translated, and not reviewed by a native speaker.

## Any file

error-verbatim = { $text }
error-file-too-large = el archivo supera el límite de { $megabytes } MB
error-either = { $first } o { $second }
error-which-machine = { $what } para { $machines }: indica la máquina
error-file-empty = el archivo está vacío
error-not-text-or-tape = esto no es texto ni una cinta perforada BIN o RIM
error-machine-left-out = esta versión no incluye { $id }
error-tape-without-pdp8 = esta cinta es de PDP-8, y { $id } no tiene PDP-8
error-bare-words-could-be = unas palabras sueltas podrían ser

## Machines, options and the bus

error-no-machine = no existe la máquina `{ $id }`; las máquinas son { $known }
error-no-option = { $machine } no tiene la opción `{ $key }`; tiene { $known }
error-option-value = `{ $key }` no puede ser `{ $value }`; admite { $known }
error-not-a-time = `{ $text }` no es un tiempo: escribe un número y su unidad, como 250us, 100ms o 1.5s
error-no-bus = esta máquina tiene su propio ordenador, y ningún bus en el que un anfitrión pueda escribir
error-write-too-wide = la palabra { $index } es { $value }, que no cabe en { $bits } bits
error-write-too-many = se han dado { $given } palabras, y en la máquina caben { $room }
error-bus-busy = el bus aún no ha recogido las palabras escritas antes
error-nothing-to-read = solo se puede leer un HP 1349D con el cable puesto

## Links

error-link-not-a-link = esto no es un enlace a un programa
error-link-newer = este enlace está en el formato { $format }, de un Afterglow más nuevo; este lee el formato { $known }
error-link-damaged = este enlace está cortado o alterado, así que su programa no se ha ejecutado; pídelo de nuevo
error-link-too-large = al descomprimirse, este enlace supera el límite de { $megabytes } MB

## Paper tape

error-tape-no-leader = la cinta no tiene una guía (filas de 200) seguida de un programa
error-tape-no-words = la cinta no contiene palabras
error-tape-checksum = la suma de control es { $punched }, pero la cinta suma { $sum }: está dañada
error-tape-cut-short = la cinta está cortada: acaba antes de su guía final
error-tape-odd-frame = la fila { $frame } no significa nada en una cinta BIN o RIM
error-tape-half-word = la fila { $frame } está donde debería ir media palabra: la cinta está dañada o cortada

## Bare words

error-no-bare-words = { $id } admite código PAL o una cinta perforada, no palabras sueltas
error-word-not-octal = `{ $token }` no es un número octal
error-word-not-hexadecimal = `{ $token }` no es un número hexadecimal
error-word-too-wide = `{ $token }` no cabe en una palabra de { $bits } bits
error-too-many-words = en { $id } solo caben { $most } palabras
error-dump-address = `{ $address }` parece una dirección, pero no sigue a la fila anterior: quita las direcciones o rellena el hueco
error-dump-odd-bytes = el número de bytes es impar, y cada palabra del HP ocupa dos
error-dump-byte-order = si estos bytes son palabras del HP, no se puede saber cuál va primero: escribe cada palabra con cuatro cifras hexadecimales
error-file-no-words = el archivo no contiene palabras

## PAL

error-source-no-words = el código no produce ninguna palabra
error-pal-too-many-words = el código supera el límite de { $most } palabras
error-pal-unclosed-bracket = a este `<` le falta su `>`
error-pal-unexpected = aquí no se espera `{ $character }`
error-pal-page-full = la página está llena: este literal o enlace necesita { $address }, que usa la línea { $line }; empieza antes una nueva PAGE
error-pal-no-field = no existe el campo { $field }: van de 0 a 7
error-pal-fixmri = FIXMRI lleva NOMBRE=VALOR
error-pal-needs-symbol = { $name } lleva un símbolo
error-pal-font-alignment = VCFONT debe empezar en un múltiplo de { $alignment }
error-pal-text = TEXT lleva /su texto/
error-pal-unclosed-text = a este texto le falta el `{ $delimiter }` de cierre en su línea
error-pal-no-six-bit-code = `{ $character }` no tiene código de seis bits
error-pal-condition = tras la condición debe ir un `<`
error-undefined = `{ $name }` no está definido
error-pal-used-too-soon = `{ $name }` se usa antes de su definición, que a su vez depende de otra posterior
error-pal-already-label = `{ $name }` ya es la etiqueta de { $value }; solo cuentan seis caracteres
error-pal-already-name = `{ $name }` ya es el nombre de { $value }; solo cuentan seis caracteres
error-pal-off-page = { $target } está en otra página, y una instrucción indirecta no puede alcanzarlo con un enlace
error-pal-literals-full = la página está llena de literales
error-pal-divides-by-zero = esto divide entre cero
error-pal-needs-character = tras `"` debe ir un carácter ASCII
error-pal-literals-too-deep = hay literales anidados a más de { $most } niveles
error-pal-space-after-operator = no pongas espacio antes de este operador ni tras un signo: en PAL un espacio significa O
error-pal-value-missing = aquí falta un valor
error-pal-not-octal = `{ $digits }` no es un número octal; escribe DECIMAL antes
error-pal-unsettled = `{ $name }` nunca se fija: su valor depende de sí mismo
error-pal-macro = no se admiten macros (DEFINE): escribe la macro entera allí donde se use
error-pal-dubl = `{ $text }` no es un número DUBL: escribe un entero de -8388608 a 8388607
error-pal-fltg = `{ $text }` no es un número FLTG: escribe uno como 1.5 o -2E-3, de magnitud entre 1E-616 y 1E616
error-not-a-number = `{ $text }` no es un número

## Notices about a PDP-8 program that runs, but perhaps not as it should. Numbers of words, addresses and devices are octal.

notice-tape-sections = la cinta tiene { $count } secciones, y solo se ha cargado la primera; la opción `sections=all` carga el resto
notice-tape-damaged-section = lo que parece otra sección de la cinta, en la posición { $offset }, está dañado y no se ha cargado
notice-place = la instrucción { $word } en { $address }
notice-place-line = la instrucción { $word } en { $address } (línea { $line })
notice-no-device = { $place } es para el dispositivo { $device } (normalmente { $usual }), que no está instalado
notice-other-device = { $place } espera al dispositivo { $device } (normalmente { $usual }), que no está instalado: aquí ese número es el de esta pantalla
notice-needs-mq = { $place } usa el registro MQ de la unidad aritmética ampliada, que se instala con la opción `eae=on`; `cpu=8e` también tiene ese registro
notice-needs-eae = { $place } necesita la unidad aritmética ampliada, que se instala con la opción `eae=on`
notice-needs-8e = { $place } es para un procesador posterior, el PDP-8/E, que se instala con la opción `cpu=8e`
notice-device-display = una pantalla de puntos
notice-device-power = el control de alimentación y paridad
notice-device-terminal = otro terminal o una línea de datos
notice-device-clock = un reloj
notice-device-linc = la mitad LINC de un LINC-8 o un PDP-12
notice-device-plotter = un trazador o una interfaz digital
notice-device-analogue = un conversor analógico
notice-device-floating-point = un procesador de coma flotante
notice-device-disk = un disco
notice-device-cards = un lector de tarjetas
notice-device-printer = una impresora de líneas
notice-device-magnetic-tape = una cinta magnética o un casete
notice-device-floppy = un disquete
notice-device-dectape = una DECtape
notice-device-special = el equipo propio de un laboratorio

## The host language

error-endless-loop = esto no acaba nunca: un bucle de animación necesita un `wait`
error-label-not-reached = `{ $name }` se usa más arriba de donde está, así que hay que llegar ahí antes del primer `wait`
error-label-unsettled = el lugar de `{ $name }` depende de una etiqueta posterior
error-end-of-statement = el final de la instrucción
error-quoted = `{ $text }`
error-unclosed-quote = a este texto le faltan las comillas de cierre
error-no-end = a este `{ $word }` le falta su `end`
error-expected = se esperaba { $wanted }, pero hay { $found }
error-a-name = un nombre
error-a-statement = una instrucción
error-array-length = la longitud de la tabla, o `=` y sus valores
error-quoted-text = un texto entre comillas dobles
error-no-array = no hay ningún `array { $name }` antes de esto
error-label-repeated = la línea { $line } ya tiene esta etiqueta
error-blocks-too-deep = hay bloques anidados a más de { $most } niveles
error-no-if = a este `{ $word }` le falta su `if`
error-end-closes-nothing = este `end` no cierra nada
error-array-size = una tabla necesita un elemento, y entre tablas y variables caben { $most }
error-no-statement = no existe la instrucción `{ $name }`, ni un `def` suyo más arriba
error-number-count = `{ $name }` lleva { $wanted } números, y tiene { $numbers }
error-number-count-range = `{ $name }` lleva de { $least } a { $most } números, y tiene { $numbers }
error-expression-too-deep = esto está anidado a más de { $most } niveles
error-no-function = no existe la función `{ $name }`
error-expected-value = se esperaba un valor, pero hay { $found }
error-item-outside = el elemento { $index } queda fuera de una tabla de { $length }
error-calls-too-deep = hay llamadas anidadas a más de { $most } niveles
error-memory-full = esta palabra no cabe: en la máquina solo caben { $room }
error-words-without-wait = se escriben más de { $most } palabras sin un `wait`

## A number out of range, and what it was for

error-out-of-range = { $what }: { $value } no está entre { $least } y { $most }
error-what-console = la consola
error-what-band = la banda
error-what-sum-of-the-consoles = la suma de las consolas
error-what-a-number = un número
error-what-identification = la identificación
error-what-intensity = la intensidad
error-what-consoles = las consolas
error-what-end = el final
error-what-a-coordinate = una coordenada
error-what-a-step = un paso
error-what-multiplier = el multiplicador
error-what-x = x
error-what-y = y
error-what-radius = el radio
error-what-sector = el sector
error-what-address = la dirección
error-what-byte = el byte
error-what-count = la cantidad
error-what-pace = el ritmo
error-what-height = la altura
error-what-line-type = el tipo de línea
error-what-speed = la velocidad
error-what-step = el paso
error-what-code = el código
error-what-word = la palabra

## The HP 1349

error-hp1349-no-character = el 1349 no tiene el carácter `{ $subject }`
error-hp1349-size = los tamaños son 1, 1.5, 2 y 2.5, y los giros 0, 90, 180 y 270

## The CDC 270

error-needs-fcp = `{ $subject }` es para el programa de control, y necesita `fcp` antes
error-cdc270-multiplier = los multiplicadores son 1, 2, 4, 8, 16 y 32
error-cdc270-text-too-long = un texto puede tener hasta 200 caracteres
error-cdc270-no-character = la fuente no tiene el carácter `{ $subject }`
error-group-size = un grupo toma de 1 a { $most } de los elementos anteriores
error-item-numbers = `{ $name }` no puede formar un elemento con estos números
error-drawing-too-large = el dibujo tiene más de { $most } puntos y elementos
error-groups-too-deep = hay grupos anidados a más de { $most } niveles
error-nothing-to-hide = no hay ningún elemento que ocultar
error-empty-label = un rótulo necesita algún texto

## The CDC 270's channel, and applications

error-fcp-has-channel = el programa de control ocupa el canal, así que no se puede usar `{ $subject }`
error-fields-overlap = dos de los campos dados a `{ $subject }` fijan el mismo bit
error-no-item = no hay ningún elemento sobre el que pueda actuar `{ $name }`
error-no-light-button = ningún botón de luz lleva este rótulo
error-too-much-at-power-up = es demasiado trabajo para el encendido: pon un `wait` antes
error-legend-too-long = `{ $subject }` admite 40 caracteres como mucho
error-no-place-for-value = `{ $subject }` tiene un valor, pero su texto no tiene un `#` que indique dónde
error-what-field = un campo
error-what-limit = el límite en microsegundos
error-what-fault = el fallo
error-what-category = una categoría o referencia
error-what-zoom = el índice de zoom
error-what-control = el número del botón o del registro

## Input scripts and demos

error-script-line-ends = se esperaba { $wanted }, pero la línea se acaba
error-script-expected = se esperaba { $wanted }, pero hay `{ $word }`
error-script-octal = un número octal de hasta { $largest }
error-script-none = ningún { $what }, porque esta máquina no tiene
error-script-numbered = un { $what } de 0 a { $last }
error-script-screen = monitor
error-script-button = botón
error-script-knob = mando
error-script-extra = `{ $extra }` sobra para `{ $verb }`
error-script-position = una posición de 0 a 1
error-script-no-verb = `{ $verb }` no es un verbo; los verbos son { $verbs }
error-script-glide-needs-pen = `glide` necesita un `pen X Y` antes
error-script-duration = cuánto dura, como 500ms
error-script-glides-too-long = el guion se desliza durante más de media hora en total
error-script-needs-quotes = se esperaba un texto entre comillas dobles
error-script-escape = los escapes son \r, \n, \t, \e, \", \\ y de \000 a \177
error-script-not-ascii = el teclado solo tiene caracteres ASCII
error-expectation-order = la comprobación en { $time } está fuera de orden
error-demo-toml = { $detail }

## The Saskatchewan display

notice-beyond-core = el programa tiene una palabra en { $address }, más allá de los 8K de memoria instalados; la opción `core=32k` hace sitio
