import pytest

from signstudio.model.color_names import parse_color

APPENDIX_A = """
    aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue
    blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk cream
    crimson cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkkhaki darkmagenta
    darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen darkslateblue
    darkslategray darkturquoise darkviolet deeppink deepskyblue dimgray dodgerblue firebrick
    floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray green greenyellow
    honeydew hotpink indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon
    lightblue lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightpink
    lightsalmon lightseagreen lightskyblue lightslategray lightsteelblue lightyellow lime
    limegreen linen magenta maroon medgray mediumaquamarine mediumblue mediumorchild mediumpurple
    mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue
    mintcream mistyrose moccasin moneygreen navajowhite navy oldlace olive olivedrad orange
    orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff
    peru pink plum powderblue purple red rosybrown royalblue saddlebrown salmon sandybrown
    seagreen seashell sienna silver skyblue slateblue slategray snow springgreen steelblue tan
    teal thistle tomato turquoise violet wheat white whitesmoke yellow yellowgreen
"""


def test_all_143_standard_names_are_known():
    assert sum(parse_color(name) is not None for name in APPENDIX_A.split()) == 143


@pytest.mark.parametrize(
    ("text", "color"),
    [
        ("blue", "#0000FF"),
        ("rgb(0,0,255)", "#0000FF"),
        ("#0000FF", "#0000FF"),
        ("rgb(255, 128, 0)", "#FF8000"),
        (" #ff8000 ", "#FF8000"),
        ("Red", "#FF0000"),
        ("green", "#008000"),
        ("lime", "#00FF00"),
        ("purple", "#800080"),
        ("black", "#000000"),
        ("cream", "#FFFBF0"),
        ("moneygreen", "#C0DCC0"),
        ("medgray", "#A0A0A4"),
        ("mediumorchild", "#BA55D3"),
        ("mediumorchid", "#BA55D3"),
        ("olivedrad", "#6B8E23"),
        ("olivedrab", "#6B8E23"),
    ],
)
def test_each_spelling(text, color):
    assert parse_color(text) == color


@pytest.mark.parametrize(
    "text",
    ["", "reddish", "grey", "rebeccapurple", "#F00", "#GG0000", "rgb(256,0,0)", "rgb(1,2)", "٣"],
)
def test_what_a_sign_does_not_know_is_none(text):
    assert parse_color(text) is None
