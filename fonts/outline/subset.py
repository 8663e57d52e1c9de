"""Cuts Iosevka Thin down to the characters and letter forms of the thermal typeface. See docs/fonts.md."""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

RANGES = (
    "21-7e,a1-17f,18f,192,1a0-1a1,1af-1b0,218-21b,237,259,"  # Latin
    "2c6-2c7,2d8-2dd,1e9e,1ef4-1ef5,"  # loose accents, and more Latin
    "384-3ce,400-45f,490-4ff,"  # Greek and Cyrillic
    "2010-2015,2018-201e,2020-2021,2026,2039-203a,20a0-20bf,2212,2260-2261,2264-2265"  # punctuation and signs
)

# Iosevka's character variants, each with the number of the form that is most like a printer's.
VARIANTS = {
    "cv09": 3,  # I with short serifs
    "cv10": 1,  # J with no serif
    "cv16": 4,  # Q with a crossing tail
    "cv34": 4,  # i with no foot
    "cv37": 3,  # l with no foot
    "cv76": 8,  # a plain zero, more oval than the O
    "cv88": 1,  # a high tilde
}


def chosen_forms(font: TTFont) -> dict[str, str]:
    """The glyph that takes the place of each glyph with a variant."""
    table = font["GSUB"].table
    forms = {}
    for record in table.FeatureList.FeatureRecord:
        if record.FeatureTag not in VARIANTS:
            continue
        for index in record.Feature.LookupListIndex:
            for lookup in table.LookupList.Lookup[index].SubTable:
                unwrapped = getattr(lookup, "ExtSubTable", lookup)
                for glyph, choices in getattr(unwrapped, "alternates", {}).items():
                    forms[glyph] = choices[VARIANTS[record.FeatureTag] - 1]
    return forms


def main(source: Path) -> None:
    font = TTFont(source, recalcTimestamp=False)
    forms = chosen_forms(font)
    for table in font["cmap"].tables:
        table.cmap = {code: forms.get(glyph, glyph) for code, glyph in table.cmap.items()}

    options = subset.Options(hinting=False, layout_features=[], name_IDs=["*"])
    options.drop_tables += ["GSUB", "GPOS", "GDEF"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=subset.parse_unicodes(RANGES))
    subsetter.subset(font)
    font.flavor = None
    font.save(Path(__file__).with_name("iosevka-thin-subset.ttf"))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: subset.py iosevka-latin-100-normal.woff")
    main(Path(sys.argv[1]))
