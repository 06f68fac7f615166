# German. Model-translated, and not reviewed by a native speaker.

language-direction = ltr
language-switch = Sprache
language-credit = Von einem Sprachmodell aus dem Englischen übersetzt und nicht muttersprachlich geprüft.
