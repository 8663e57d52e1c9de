// A small receipt in the text notation, for a page that has nothing to show yet.

export const SAMPLE = `ESC "@"
ESC "a" 1 GS "!" 17 "tearoff" LF
GS "!" 0 "A receipt printer in software" LF LF
ESC "a" 0
"Flat white" HT HT "3.20" LF
"Almond croissant" HT "2.80" LF
ESC "E" 1 "TOTAL" HT HT HT "6.00" LF
ESC "E" 0 LF
ESC "a" 1 GS "h" 64 GS "H" 2
GS "k" 67 12 "400638133393"
GS "V" 66 24
`;
