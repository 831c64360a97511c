"""The usual column names in English, Japanese and some European languages, and units."""

import re

LENGTHS = {"m": 1.0, "dm": 0.1, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
LENGTHS |= {"km": 1e3, "yd": 0.9144, "fathom": 1.8288}
DURATIONS = {"s": 1.0, "ms": 1e-3, "us": 1e-6, "min": 60.0, "h": 3600.0, "day": 86400.0}
FORCES = {"N": 1.0, "kN": 1e3, "kgf": 9.80665, "gf": 9.80665e-3, "lbf": 4.4482216152605}
SCALES = LENGTHS | DURATIONS | FORCES

_SPELLINGS = {
    "m": "m|met(re|er)s?|メートル",
    "cm": "cm|centimet(re|er)s?|センチ(メートル)?",
    "mm": "mm|millimet(re|er)s?|ミリ(メートル)?",
    "ft": "ft|feet|foot",
    "in": "in|inch(es)?",
    "dm": "dm|decimet(re|er)s?",
    "km": "km|kilomet(re|er)s?",
    "yd": "yds?|yards?",
    "fathom": "fathoms?|ftm",
    "s": "s|se[ck]s?|seconds?|秒",
    "ms": "ms|msec|milliseconds?|ミリ秒",
    "us": "[uμ]s|microseconds?",
    "min": "min|mn|minutes?|分",
    "h": "h|hrs?|hours?",
    "day": "days?",
    "N": "n|newtons?",
    "kN": "kn",
    "kgf": "kgf",
    "gf": "gf",
    "lbf": "lbf",
    "deg": r"deg(rees?)?[ _]?(t|true|n)?|°|度",
    "rad": "rad(ians?)?",
    "V": "v|volts?",
    "mV": "mv",
    "Pa": "pa",
    "kPa": "kpa",
    "Hz": "hz",
    "%": "%|percent",
}
_OTHER_UNITS = r"-|yr|mo|dy|utc|gmt|jst|hpa|n?mi|kts?|(deg|°) ?[cf]|\w{1,3}/\w{1,3}|[ymdhs:/ -]{5,}"

_WAVE = "(sea)?(surface)?(waves?)?"
_OF_WAVES = "(des?(la)?(vagues|houle|ola)|donda)?"
_HEIGHT = f"{_WAVE}(height|hgt|ht)s?"
# These count only where the heading also says that the height is the significant one.
_EUROPEAN_HEIGHT = (
    f"(wellenh(ö|oe)he|golfhoogte|bølgehø[yj]de|våghöjd|(hauteur|altura|altezza){_OF_WAVES})"
)
_PERIOD = f"({_WAVE}(period|per)s?|(wellen|golf|bølge|våg)?p[eé]r[ií]od[eo]?{_OF_WAVES})"
_SIGNIFICANT = f"{_WAVE}(signifi[ck]ante?|significativ[ea]|sign?)"
_ZERO = "zero(up|down)?cross(ing)?"

# Patterns match a whole name in lower case, without its unit, spaces or punctuation.
_MEANINGS = {
    "significant height": (
        f"hs|hsig|hm[0o]|h13|h3|wvht|vhm0|vavh|wavehs|{_SIGNIFICANT}{_HEIGHT}|{_HEIGHT}significant"
        f"|{_SIGNIFICANT}{_EUROPEAN_HEIGHT}|{_EUROPEAN_HEIGHT}({_SIGNIFICANT}|hs|hm0|h13)"
        f"|spectralsignificant{_HEIGHT}|significantheightofcombinedwindwavesandswell"
        "|(有義|13(最大)?)波?の?波高"
    ),
    "height": f"h|swh|{_HEIGHT}|波高",
    "other height": f"hmax|hmean|h110|(max(imum)?|mean|swell){_HEIGHT}|(最大|最高|平均|110)波?波高",
    "energy": f"te|tm10|vtm10|{_WAVE}energy{_PERIOD}|エネルギー(平均)?周期",
    "peak": (
        f"tp|tpeak|dpd|pp1d|vtpk|wavetp|{_WAVE}(spectral)?(peak|dominant|piek){_PERIOD}"
        f"|{_PERIOD}(peak|(de|di)?pic(c?o)?|atvariancespectraldensitymaximum)|(スペクトル)?ピーク周期|卓越周期"
    ),
    "zero-crossing": (
        f"tz|t02|tm02|apd|vtm02|vtza|mp2|wavetz|{_WAVE}(mean|average)?{_WAVE}{_ZERO}{_PERIOD}"
        "|ゼロ(アップ|ダウン)?クロス(平均)?周期|平均波?周期"
    ),
    "mean": f"t01|tm01|t1|mp1|meanabsolute{_PERIOD}",
    "significant": f"ts|tsig|t13|t3|{_SIGNIFICANT}{_PERIOD}|(有義|13(最大)?)波?の?周期",
    # "Mean period" is Te at ECMWF, T01 in SWAN and Tz in a zero-crossing analysis.
    "period": f"t|tm|ta|tmean|tavg?|mwp|{_WAVE}(mean|average|avg)?{_PERIOD}|波?の?周期",
    "other period": f"tmax|t110|(max(imum)?|swell){_PERIOD}|(最大|最高|110)波?周期",
    "direction": (
        f"mwd|dp|vmdr|wavedp|(mean|peak)?wave(from)?dir(ection)?|{_WAVE}fromdirection"
        "|(mean|peak)direction|(主|平均)?波向き?"
    ),
    "occurrence": (
        "counts?|occurrences?|probability|prob|weight|percent(age)?|share|frequencyofoccurrence"
        "|度数|頻度|出現(率|頻度|回数|確率)"
    ),
    "year": "yy|yyyy|yr|year|年|西暦",
    "month": "mm|mo|mon|month|月",
    "day": "dd|dy|day|日",
    "hour": "hh|hr|hour|時",
    "minute": "mn|mi|min|minute|分",
    "second": "ss|sec|seconds?|秒",
    "time": (
        "(valid|obs|observation|elapsed|relative|local)?(date(and)?time|date|time(stamp|index)?)"
        "(utc|gmt|jst|local)?|elapsed|epoch|unixtime|(観測|測定|経過)?(年月日時?分?|日時|日付|時刻|時間)"
        "|datum|(uhr)?zeit|temps|fecha|tijd|tid"
    ),
    "index": "index|idx|no|nr|n|i|id|row|record|samples?(no|number)?|scan|unnamed|番号|データ番号",
    "frequency": "f|freq|frequency|omega|周波数",
    "elevation": (
        "eta|η|zeta|ζ|(free)?(water|wave|sea)?(surface)?(elev(ation)?|level)|wl|wg|wp"
        "|(wave)?(gauge|gage|probe)|水位|水面(変位|変動)|波高計"
    ),
}
_PATTERNS = {name: re.compile(pattern) for name, pattern in _MEANINGS.items()}
_BRACKETS = re.compile(r"[(\[{<【]([^()\[\]{}<>【】]*)[)\]}>】]")
_SUFFIX = re.compile(r"(?:[_/, ]| in ) ?([^\W\d_]+|%)$")
_LONGEST_NAME = 120


def unit(text: str) -> str | None:
    """The unit that the text spells, in its short form."""
    bare = text.strip("#()[]{}<> .").lower()
    return next((name for name, ways in _SPELLINGS.items() if re.fullmatch(ways, bare)), None)


def is_unit(text: str) -> bool:
    """Whether the text could stand in a row of units."""
    bare = text.strip("#()[] ").lower()
    return bool(unit(text) or re.fullmatch(_OTHER_UNITS, bare) or _BRACKETS.fullmatch(text))


def unit_in(heading: str) -> str | None:
    """The unit in a heading such as "Hs (cm)", "Hs [cm]", "hs_cm" or "Hs in cm"."""
    heading = heading[:_LONGEST_NAME]
    bracketed = (unit(re.split("[,;]", inside)[-1]) for inside in _BRACKETS.findall(heading))
    return next(filter(None, bracketed), None) or _suffix(heading)[1]


def unread_bracket(heading: str) -> str | None:
    """A word in brackets that is neither a unit nor a quantity's name, as in "Hs (shaku)"."""
    words = (inside.strip() for inside in _BRACKETS.findall(heading[:_LONGEST_NAME]))
    return next((word for word in words if word and not (unit(word) or _look_up(word))), None)


def stated_unit(titles: list[str]) -> str | None:
    """The unit of length that a title such as "Unit: cm" gives for a whole file."""
    stated = re.findall(r"(?i)(?:\bunits?|単位)[ :=,;\t(\[]{1,4}(\w+)", "\n".join(titles))
    return next((name for name in map(unit, stated) if name in LENGTHS and name != "in"), None)


def without_unit(heading: str) -> str:
    """The heading without a unit in brackets."""
    return _BRACKETS.sub(lambda found: "" if unit(found[1]) else found[0], heading).strip()


def meaning(heading: str) -> str | None:
    """The quantity that a heading names. "Period (Tp)" and "Peak period Tp" name a peak period."""
    if len(heading) > _LONGEST_NAME:
        return None
    outside = _BRACKETS.sub(" ", heading).strip()
    bare = _suffix(outside)[0]
    whole = _look_up(bare) or _look_up(outside) or _look_up(re.sub(r"[_. :#-]*\d+$", "", bare))
    if whole not in (None, "height", "period"):
        return whole
    inside = [_look_up(part) for part in _BRACKETS.findall(heading) if not unit(part)]
    for found in inside:
        if found and whole and _refines(found, whole):
            return found
    return whole or _name_with_symbol(bare)


def _name_with_symbol(heading: str) -> str | None:
    cuts = [found.start() for found in re.finditer(r"[ _,:]|(?<=[^ -~])[A-Za-z]", heading)]
    for cut in cuts:
        first, second = _look_up(heading[:cut]), _look_up(heading[cut:])
        if first and second and (first == second or _refines(second, first)):
            return second
        if first and second and _refines(first, second):
            return first
    return None


def _refines(exact: str, loose: str) -> bool:
    if loose == "height":
        return exact in ("significant height", "other height")
    periods = ("energy", "peak", "zero-crossing", "mean", "significant", "other period")
    return loose == "period" and exact in periods


def _suffix(heading: str) -> tuple[str, str | None]:
    found = _SUFFIX.search(heading)
    name = unit(found[1]) if found else None
    # The s of H_s and T_s is a subscript, as is the m of T_m.
    # "eta_in" is an incident wave, not inches.
    if (
        not found
        or not name
        or found[1].lower() == "in"
        or re.fullmatch(r"H[_ ]s|h[_ ]s|T_[sm]", heading)
    ):
        return heading, None
    return heading[: found.start()], name


def _look_up(name: str) -> str | None:
    key = re.sub(r"[\W_]", "", name.lower())
    return next((found for found, pattern in _PATTERNS.items() if pattern.fullmatch(key)), None)
