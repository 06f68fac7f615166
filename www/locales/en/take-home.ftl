### Share’s replays, clips and sound.

share-what = What to share
share-asItIs = As it is now
share-watchMeDraw = Watch me draw it
share-watchMePlay = Watch me play
share-withPicture = For a chat, with a picture
share-video = Save a video
share-gif = Save a GIF
share-sound = Save for an oscilloscope
share-tour = Save as a demo’s tour
share-clipOfRecent = A video or a GIF shows the last few seconds, at the speed that you have set.
share-clipOfReplay = A video or a GIF shows what you did, for up to two minutes, at the speed that you have set.
share-working = Making the file
share-cancel = Cancel
clip-noVideo = This browser cannot make a video. It can make a GIF.
clip-notSeconds = A clip lasts more than 0 and at most { $most } seconds.
clip-notFormat = A clip’s format is “video” or “gif”.
