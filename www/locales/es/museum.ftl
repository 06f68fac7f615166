# Spanish. Model-translated, and not reviewed by a native speaker.

## The hall

site-name = Afterglow
site-tagline = Cinco pantallas de los inicios de la informática, de nuevo en marcha. Elige una y juega.
site-rooms-story = Cómo dibujar con luz
site-rooms-storyWhy = Empieza aquí: una historia para jugar
site-rooms-compare = Lado a lado
site-rooms-compareWhy = Tu imagen, en las cinco a la vez
site-demos = Toda la exposición
site-hall = Todas las máquinas
site-title = { $demo } · { $machine } · Afterglow
site-shared = Programa compartido
site-unknown = No hay nada en el museo con esa dirección.
site-footer = Cada máquina se emula a partir de su propio manual. Nada de lo que hagas aquí sale de tu navegador.

## How it works

about-open = Cómo funciona

## An exhibit

exhibit-demos = Programas
exhibit-loading = Calentando el tubo…
exhibit-showMe = Muéstrame
exhibit-stopTour = Me toca
exhibit-startAgain = Reiniciar
exhibit-reallyStartAgain = ¿Borrar mi dibujo?
exhibit-undo = Deshacer
exhibit-otherDrawing = Mi otro dibujo
exhibit-remedy = Cargarlo con { $option }
exhibit-ownProgram = Este programa es de un visitante.
exhibit-pause = Pausa
exhibit-resume = Seguir
exhibit-close = Cerrar
exhibit-screen = Pantalla
exhibit-screens-main = Principal
exhibit-screens-slave =
    { $number ->
        [1] Segunda pantalla
       *[other] Auxiliar { $number }
    }
exhibit-screens-console = Consola { $number }
exhibit-screens-terminal = Terminal { $number }
exhibit-glass = Pantalla: { $machine }
exhibit-penKeys = Las flechas mueven el lápiz. Espacio lo apoya y lo levanta. Tab para salir.
exhibit-toolKeys = Las flechas mueven el puntero. Espacio elige el lugar. Esc guarda la herramienta.
exhibit-typeKeys = Escribe aquí. Tab para salir.
exhibit-teletype = Teletipo
exhibit-teletypeInput = Escribe en el teletipo
exhibit-notSaved = Este navegador no está guardando tu dibujo: su almacenamiento está lleno o bloqueado.
exhibit-whichMachine = ¿Para qué máquina es { $file }?
exhibit-tools = Herramientas

## Its tools

tools-speed = Velocidad
tools-realTime = Tiempo real
tools-slowed = { $times } × más lento
tools-word = ¿Qué palabra?
tools-meter = Fotómetro
tools-tube = Tubo
tools-fullScreen = Ampliar
tools-save = Foto
tools-share = Compartir
tools-takeHome = Llévatelo
tools-inside = Por dentro
tools-mute = Sin timbre
tools-brightness = Brillo
tools-contrast = Contraste
tools-focus = Enfoque
tools-phosphor = Fósforo
tools-phosphors-p7 = P7, con estela
tools-phosphors-p4 = P4, blanco
tools-phosphors-p31 = P31, verde
tools-phosphors-p22 = P22, tres colores
tools-vivid = Luz intensa
tools-tubeTitle = Ajusta el tubo

## Slow motion

slow-button = Cámara lenta
slow-line = { $times } × más lento: un segundo dura ahora { $span }.
slow-seconds =
    { $count ->
        [one] { $count } segundo
       *[other] { $count } segundos
    }
slow-fraction = 1/{ $count } de segundo
slow-minutes = { $count } minutos
slow-hours = { $count } horas

## The light meter

meter-title = Fotómetro
meter-hint = Señala una línea para ver su luz a lo largo del tiempo.
meter-flash = Destello
meter-afterglow = Resplandor
meter-none = Este fósforo no deja resplandor
meter-short = 0,1 s
meter-long = 4 s
meter-span = Tiempo mostrado
meter-chart =
    La luz en el punto elegido a lo largo del tiempo: { $count ->
        [one] { $count } destello
       *[other] { $count } destellos
    }

## Which word drew this?

word-title = ¿Qué palabra dibujó esto?
word-following = El haz está dibujando esto
word-resting = El haz está apagado
word-rest = Ahora mismo no tiene nada que dibujar. Lo que ves es el cristal, que sigue brillando.
word-skip = Saltar la espera
word-hint = Señala cualquier cosa de la pantalla.
word-address = Palabra en la dirección { $address }
word-fields-lit = luz
word-fields-keep = sigue
word-fields-escape = fin
word-fields-minus = −
word-fields-x = a lo ancho
word-fields-y = a lo alto
word-fields-dx = a lo ancho
word-fields-dy = a lo alto
word-fields-count = pasos
word-fields-direction = rumbo
word-fields-character = carácter
word-fields-unused = ·
word-fields-axis = eje
word-fields-value = valor
word-fields-field = oculta
word-fields-style = estilo
word-fields-dots = un bit por punto
word-fields-colour = color
word-fields-line_code = sigue
word-fields-command = orden
word-fields-size = talla
word-fields-turn = giro
word-fields-set = fija
word-fields-scale = escala
word-colours-0 = negro
word-colours-1 = azul
word-colours-2 = verde
word-colours-3 = cian
word-colours-4 = rojo
word-colours-5 = magenta
word-colours-6 = amarillo
word-colours-7 = blanco
word-ways-right = { $n } a la derecha
word-ways-left = { $n } a la izquierda
word-ways-up = { $n } hacia arriba
word-ways-down = { $n } hacia abajo
word-ways-both = { $across } y { $upward }
word-ways-none = sin moverse

## Controls

cabinet-functionBox = Caja de funciones
cabinet-button = Botón { $number }
cabinet-reset = Apagar
cabinet-resetBank = Apagar el grupo { $number }
cabinet-interrupt = Interrumpir
cabinet-resetHint = Apaga las luces de estos seis botones.
cabinet-interruptHint = Hace que el ordenador deje lo que está haciendo, si su programa está atento.
cabinet-keyboard = Teclado
cabinet-key = Tecla { $number }
cabinet-accept = Accept
cabinet-lightPen = LP
cabinet-instrument = Instrumento
cabinet-knob = Mando
cabinet-monitor = Monitor
cabinet-positions-on = Sí
cabinet-positions-off = No
cabinet-positions-colour = Color
cabinet-positions-mono = Mono
cabinet-positions-in = Puesto
cabinet-positions-out = Quitado
cabinet-positions-internal = Interna
cabinet-positions-external = Externa
cabinet-positions-1345a = 1345A
cabinet-positions-1349a = 1349A
cabinet-positions-1349d = 1349D

## Share

share-title = Compartir
share-link = Enlace
share-element = En tu página, como elemento
share-frame = En tu página, como marco
share-copy = Copiar
share-copied = Copiado
share-code = Un código QR del enlace
share-scan = Apunta aquí con la cámara de tu móvil.
share-tooLong = Este enlace es demasiado largo para un código QR.
share-noSite = Pega esto en cualquier página que cargue Afterglow.
share-drawing = Guardar la pantalla como SVG

## When something goes wrong

trouble-noGraphics = Este navegador no ofrece ni WebGPU ni WebGL2, y Afterglow necesita uno de los dos para dibujar sus tubos. Prueba a activar la aceleración por hardware, o usa otro navegador.
trouble-insecure = Esta página no está en una dirección segura, así que el navegador no permite WebGPU, y WebGL2 tampoco está disponible. Ábrela con https:// o en localhost.
trouble-wasmBlocked = WebAssembly está bloqueado aquí, y las máquinas lo necesitan. Si la página es tuya, añade wasm-unsafe-eval a script-src en su Content-Security-Policy.
trouble-incomplete = Una parte de Afterglow no ha llegado entera. Recarga la página; si no basta, vuelve a copiar el sitio a su servidor.
trouble-missing = Falta el archivo { $file }: su servidor respondió { $status }.
trouble-unreachable = No se ha podido obtener el archivo { $file }. Comprueba la conexión y que su servidor permita a esta página usarlo.
trouble-tooOld = Este navegador es demasiado antiguo para las máquinas, así que aquí tienes una imagen fija. Necesitan Safari 16.4, Chrome 111, Firefox 115 o algo posterior.
trouble-atOffset = en la posición { $offset }
trouble-fromFile = Afterglow no puede funcionar desde un archivo de tu disco. Necesita un servidor web.
trouble-notReady = Todavía no hay ningún programa en marcha. Espera a `ready`.
trouble-crashed = La máquina falla una y otra vez con este programa, y se ha detenido.
trouble-lostReading = Se perdió el dispositivo gráfico mientras se leía una imagen.
trouble-noDemo = No existe la demo «{ $demo }».
trouble-demoNeedsSource = El programa de esta demo está en { $file }. Elige o suelta los dos archivos a la vez.
trouble-noCommand = No existe la orden «{ $command }».
trouble-notWords = La palabra { $index } es { $value }, y debe ser un entero de 0 a 65535.
trouble-notTime = advance() admite un número de milisegundos de 0 a 3 600 000.
trouble-tryAgain = Reintentar
