# Spanish. Model-translated, and not reviewed by a native speaker.

## Round the drawing

xRay-close = Cerrar «Cómo funciona»
xRay-paces-real = Tiempo real
xRay-paces-slow = Lento
xRay-paces-slowest = Paso a paso
xRay-codes-8 = Escribir los números en octal, como su manual
xRay-codes-16 = Escribir las palabras en hexadecimal, como su manual
xRay-drawing = { $machine }: un esquema animado de sus partes. { $parts }.
xRay-rates = Lee { $words } palabras para dibujar esta imagen, { $hertz } veces por segundo. Frénala para seguir una.
xRay-noRefresh = Ahora mismo no se redibuja ninguna imagen.
xRay-says = Esta palabra dice: { $meaning }
xRay-resting = El haz está apagado: ahora no tiene nada que dibujar.
xRay-journey = Una palabra es una fila de bits, encendidos o apagados. Una de verdad llega al cristal en millonésimas de segundo, así que elegimos una y alargamos su viaje. Todo lo demás se mueve al ritmo de la máquina.

## In the drawing. There is room for about sixteen letters in a line, and a new line here is a new line there.

xRay-columns = columna = palabra
xRay-address = palabra { $address }
xRay-turns = { $count } vueltas por segundo
xRay-sector = sector { $sector } bajo las cabezas
xRay-refills = { $count } llenados/s
xRay-depth =
    { $depth ->
        [0] vacía
       *[other] nivel { $depth }
    }
xRay-filling = entra
xRay-showing = sale
xRay-row = una fila de { $count } letras
xRay-twoLines = dos líneas de puntos en cada uno
xRay-used = línea: { $used } de { $room } palabras
xRay-lends =
    cede a la pantalla
    el { $percent } % del tiempo
xRay-onlyChanges =
    solo sirve para
    cambiar la imagen
xRay-sendsAll =
    envía las palabras
    cada vez
xRay-aSecond = por segundo
xRay-wordsASecond = palabras por segundo
xRay-across = ancho
xRay-up = alto
xRay-places = { $count } pasos
xRay-glyph =
    la pasa
    a puntos
xRay-waitsFor = espera el punto { $x }
xRay-counts = cuenta { $points } puntos
xRay-lit = luce el { $percent } % del tiempo
xRay-tryIt = prueba
xRay-unused = sin usar
xRay-watching = mirando
xRay-flash = ¡destello!
xRay-touched = ¡tocado!

## The parts' names

xRay-names-drum = Tambor
xRay-names-displayFile = Lista en memoria
xRay-names-vectorMemory = Lista en memoria
xRay-names-pictureStore = Líneas guardadas
xRay-names-text = Texto en memoria
xRay-names-dots = Puntos guardados
xRay-names-noMemory = Sin memoria
xRay-names-cdc3200 = Ordenador
xRay-names-pdp8 = Ordenador
xRay-names-pdp8e = Ordenador
xRay-names-instrument = Instrumento
xRay-names-word = Palabra actual
xRay-names-byte = Palabra actual
xRay-names-pushDown = Pila
xRay-names-lineBuffer = Búfer de línea
xRay-names-dotBuffers = Búferes
xRay-names-inputBuffer = Búferes
xRay-names-accumulators = Dirección
xRay-names-counters = Dirección
xRay-names-processor = Dirección
xRay-names-sweep = Barrido
xRay-names-rom = Chip de letras
xRay-names-writeGenerator = Contador
xRay-names-tube = Tubo
xRay-names-monitor = Tubo
xRay-names-pen = Lápiz
xRay-names-table = Mesa
xRay-names-keyboard = Teclado
xRay-names-knobs = Mandos

## What each part does

xRay-jobs-drum = La imagen está escrita alrededor de un tambor magnético, en seis bandas. Cada banda tiene sus propias cabezas, y la iluminada es la que alimenta esta pantalla. Las marcas claras indican dónde hay algo escrito.
xRay-jobs-displayFile = El archivo de imagen es una lista de puntos y líneas, guardada en la memoria de núcleos del ordenador. Ves 32 de sus palabras, con un punto claro por cada bit encendido.
xRay-jobs-vectorMemory = La memoria de vectores guarda la lista de líneas y letras. Ves 32 de sus palabras, con un punto claro por cada bit encendido.
xRay-jobs-pictureStore = La memoria de núcleos del ordenador guarda dieciséis palabras por cada línea de la pantalla. Ves las de dos líneas, con un punto claro por cada bit encendido.
xRay-jobs-text = Cada letra de la pantalla es una palabra en la memoria de núcleos del ordenador. Ves 32, con un punto claro por cada bit encendido.
xRay-jobs-dots = Cada punto de la pantalla es un bit en la memoria de núcleos del ordenador. Ves 32 palabras de doce bits, que forman dos líneas.
xRay-jobs-noMemory = El 1349A no puede guardar una lista. Si el instrumento está demasiado ocupado para volver a enviarla, la imagen se desvanece.
xRay-jobs-cdc3200 = Un CDC 3200 escribe la imagen en el tambor y queda libre para otras tareas. También puede enviar palabras directamente a la pantalla, para algo que se mueve.
xRay-jobs-pdp8 = Un PDP-8 ejecuta el programa que escribe la lista. Tiene que esperar un instante cada vez que la pantalla toma una palabra de su memoria.
xRay-jobs-pdp8e = Un PDP-8/E ejecuta el programa que escribe la imagen. Tiene que esperar un instante cada vez que la pantalla toma una palabra de su memoria.
xRay-jobs-instrument = El instrumento en el que va montada la pantalla calcula la imagen y la envía en forma de palabras.
xRay-jobs-word = La pantalla toma las palabras de una en una. Cada grupo de sus bits tiene su propio significado.
xRay-jobs-byte = El controlador toma cada palabra que pasa por las cabezas, esté vacía o no. El manual llama byte a estos doce bits.
xRay-jobs-pushDown = Cuando la lista salta a dibujar una forma que usa a menudo, el camino de vuelta se pone encima de esta pila, y se retira al acabar la forma. La pila también está en la memoria de núcleos.
xRay-jobs-lineBuffer = Se llena con una fila de texto y la guarda mientras el haz da las siete pasadas que necesita una fila de letras.
xRay-jobs-dotBuffers = Uno se llena desde la memoria mientras el haz muestra el otro. Luego se intercambian.
xRay-jobs-inputBuffer = La memoria es demasiado lenta para seguir al haz. Por eso un búfer se llena con la línea siguiente mientras el haz muestra el otro, y luego se intercambian.
xRay-jobs-accumulators = Dos números, los acumuladores X e Y, dicen dónde debe estar el haz. Cada palabra les suma un poco, y unas bobinas en el cuello del tubo desvían el haz en consecuencia.
xRay-jobs-counters = Dos números, los registros X e Y, dicen dónde está el haz. Van contando punto a punto a lo largo de una línea, y unos imanes en el cuello del tubo desvían el haz en consecuencia.
xRay-jobs-processor = El procesador de vectores toma el lugar que indica una palabra y desliza el haz hasta allí en línea recta.
xRay-jobs-sweep = Arrastra el haz por la pantalla, línea tras línea, sea cual sea la imagen. Las palabras solo lo encienden y lo apagan.
xRay-jobs-rom = Una memoria de solo lectura guarda la forma de cada letra, de cinco puntos por siete. Entrega una línea de la forma en cada pasada del haz.
xRay-jobs-writeGenerator = El generador de escritura cuenta los puntos al paso del haz. Cuando llega al número de la palabra, enciende su color.
xRay-jobs-tube = Al fondo, un cañón dispara un haz de electrones. El haz se desvía al salir del cuello, y el cristal brilla donde cae.
xRay-jobs-monitor = Es un tubo de televisor. Al fondo, un cañón dispara un haz de electrones, y el cristal brilla donde cae.
xRay-jobs-pen = El lápiz óptico no emite luz. Ve un destello cuando el haz pasa por debajo, y el instante de ese destello le dice al ordenador qué has tocado.
xRay-jobs-table = Una mesa digitalizadora le dice al ordenador dónde está su punzón. Aquí, el cristal hace sus veces.
xRay-jobs-keyboard = Cada tecla va al ordenador, no a la pantalla. El programa decide qué poner en la memoria.
xRay-jobs-knobs = Los mandos y las teclas son del instrumento, que responde enviando palabras nuevas.
