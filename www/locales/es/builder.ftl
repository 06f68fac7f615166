# Spanish. Model-translated, and not reviewed by a native speaker.

## The kiosk builder

builder-welcome = Elija lo que muestra su quiosco y véalo en la vista previa. Después, lléveselo como una dirección o una descarga.
builder-dropSettings = Abrir un kiosk.json anterior
builder-pasteAddress = O pegue la dirección de un quiosco
builder-opened = Los ajustes están abiertos.
builder-openedWithCare = Los ajustes están abiertos. Activan una señal de vida o la cámara: compruebe que lo desea, en «Funcionamiento».
builder-preview = Vista previa
builder-upright = Pantalla vertical
builder-all = Marcar todos
builder-none = Desmarcar todos
builder-noExhibits = Marque al menos un programa.
builder-dropProgram = Suelte o elija un dibujo o un programa propio
builder-pasteLink = O pegue un enlace compartido
builder-order = Su orden
builder-earlier = Adelantar { $title }
builder-later = Retrasar { $title }
builder-remove = Quitar { $title }
builder-machine = Máquina
builder-own-title = Título
builder-own-invitation = Invitación
builder-own-placard = Cartela
builder-own-description = La imagen en palabras
builder-dropLogo = Suelte o elija su logotipo
builder-notPicture = { $file } no es una imagen que el navegador pueda mostrar.
builder-largeFile = { $file } supera los 2 MB.
builder-missingFile = { $file } no está en este sitio. Suéltelo en «Programas» para incluirlo en la dirección y en la descarga.
builder-name = Nombre de este quiosco
builder-languages = Idiomas
builder-firstLanguage = Idioma inicial de cada visitante
builder-ownLanguage = Código de un idioma que haya añadido
builder-missingLanguage = Este sitio no tiene el archivo locales/{ $code }.ftl.
builder-wording = Sus propias palabras
builder-wordingHow = Busque una frase o señálela en la vista previa. Conserve las palabras entre llaves: ahí va un valor.
builder-wordingIn = Idioma de las frases
builder-search = Buscar una frase
builder-point = Señalar una frase
builder-pointNow = Pulse la frase en la vista previa
builder-noPhrase = Ninguna frase coincide. Los textos de sus programas están en «Su orden».
builder-everyPhrase = Ver todas las frases
builder-more = Mostrar más
builder-ourWords = Volver al texto original
builder-controls = Teclas y botones
builder-addControl = Asignar una tecla o un botón de mando
builder-pressNow = Púlselo ahora
builder-key = Tecla { $key }
builder-padButton = Mando { $pad }, botón { $button }
builder-goTo = Ir a { $title }
builder-anyMachine = Botón { $button } de cualquier máquina
builder-running = Funcionamiento
builder-accessibility = Ofrecer texto grande, mandos bajos, lectura en voz alta y teclado accesible
builder-staffPin = PIN del personal, de 4 a 12 cifras
builder-heartbeat = Dirección para la señal de vida
builder-staffHow = Con un PIN, pulsar tres segundos la esquina superior derecha abre la página del personal. Deje vacía la casilla que no necesite.
builder-finish = Llevarlo al quiosco
builder-byAddress = Una dirección
builder-byAddressHow = Ábrala una vez en la tableta o el PC e instálela. Desde entonces no necesita red.
builder-address = Dirección del quiosco
builder-openHere = Abrirla en este ordenador
builder-noCode = La dirección es demasiado larga para un código QR. Envíela por correo o use un logotipo más pequeño.
builder-noAddress = Sus archivos son demasiado grandes para una dirección. Use la descarga.
builder-byZip = Una descarga
builder-byZipHow = Para un ordenador que nunca tiene red. Descomprímala allí y abra el archivo de inicio para Linux, Windows o macOS.
builder-download = Descargar el zip
builder-zipFailed = No se pudo obtener { $file } completo de este sitio. Compruebe la red e inténtelo de nuevo.
builder-labels = Cartelas de pared
builder-showLabels = Crear las cartelas
builder-print = Imprimir
builder-noCodes = Para los códigos QR, indique la dirección pública de su copia.
builder-readMe =
    Descomprima toda la carpeta en el ordenador del quiosco y abra el archivo de inicio que le corresponda.
    Windows: haga doble clic en start-windows.bat. Necesita Chrome o Edge.
    Linux: haga clic derecho en start-linux.sh y ejecútelo como programa. Necesita Chromium, Chrome, Edge o Firefox, y Python 3 o Node.js.
    macOS: haga clic derecho en start-macos.command y elija Abrir. Necesita lo mismo que Linux.
    Para detener el quiosco, cierre su ventana con Alt+F4 o Comando+Q, y ciérrela otra vez en cuanto vuelva.
    Para cambiarlo, abra site/kiosk.json en el configurador, guárdelo y ponga el archivo nuevo en su lugar.
