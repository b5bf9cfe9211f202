"""The more involved effects, from their codes to the dots on the sign."""

import pytest

from tests.support.mcs_messages import player, shown_colors
from tests.support.picture_files import image, saved

OLD = """
    RRR.RRR.YYY.YYY.
    RRR.RRR.YYY.YYY.
    RRR.RRR.YYY.YYY.
    ................
    YYY.YYY.RRR.RRR.
    YYY.YYY.RRR.RRR.
    YYY.YYY.RRR.RRR.
    ................
"""
NEW = """
    ................
    .GGG.GGG.BBB.BBB
    .GGG.GGG.BBB.BBB
    .GGG.GGG.BBB.BBB
    ................
    .BBB.BBB.GGG.GGG
    .BBB.BBB.GGG.GGG
    .BBB.BBB.GGG.GGG
"""
# Just after a quarter, a half and three quarters of the way from OLD to NEW.
MOMENTS = (0.26, 0.51, 0.76)
FRAMES = {
    # For this message Auto picks Cover to Center.
    "AUT": """
        ..R.RRR.YYY.YY.. ....RRR.YYY..... ......R.YY......
        GGR.RRR.YYY.YY.B .GGGRRR.YYY..BBB GG.GGGR.YY.BBB.B
        GGR.RRR.YYY.YY.B .GGGRRR.YYY..BBB GG.GGGR.YY.BBB.B
        GG.............B .GGG.........BBB GG.GGG.....BBB.B
        ..Y.YYY.RRR.RR.. ....YYY.RRR..... ......Y.RR......
        BBY.YYY.RRR.RR.G .BBBYYY.RRR..GGG BB.BBBY.RR.GGG.G
        BBY.YYY.RRR.RR.G .BBBYYY.RRR..GGG BB.BBBY.RR.GGG.G
        BB.............G .BBB.........GGG BB.BBB.....GGG.G
    """,
    "SFC": """
        R.RRR.....YYY.YY RRR.........YYY. R.............YY
        R.RRR..GBBYYY.YY RRR..GGG.BBBYYY. R..GGG.GBB.BBBYY
        R.RRR..GBBYYY.YY RRR..GGG.BBBYYY. R..GGG.GBB.BBBYY
        .......GBB...... .....GGG.BBB.... ...GGG.GBB.BBB..
        Y.YYY.....RRR.RR YYY.........RRR. Y.............RR
        Y.YYY..BGGRRR.RR YYY..BBB.GGGRRR. Y..BBB.BGG.GGGRR
        Y.YYY..BGGRRR.RR YYY..BBB.GGGRRR. Y..BBB.BGG.GGGRR
        .......BGG...... .....BBB.GGG.... ...BBB.BGG.GGG..
    """,
    "STC": """
        ..RRR.RRY.YYY... ....RRR.YYY..... ......RRY.......
        GGRRR.RRY.YYY..B .GGGRRR.YYY..BBB GG.GGGRRY..BBB.B
        GGRRR.RRY.YYY..B .GGGRRR.YYY..BBB GG.GGGRRY..BBB.B
        GG.............B .GGG.........BBB GG.GGG.....BBB.B
        ..YYY.YYR.RRR... ....YYY.RRR..... ......YYR.......
        BBYYY.YYR.RRR..G .BBBYYY.RRR..GGG BB.BBBYYR..GGG.G
        BBYYY.YYR.RRR..G .BBBYYY.RRR..GGG BB.BBBYYR..GGG.G
        BB.............G .BBB.........GGG BB.BBB.....GGG.G
    """,
    "CFC": """
        RRR.RR....Y.YYY. RRR.........YYY. RR............Y.
        RRR.RR.GBBY.YYY. RRR..GGG.BBBYYY. RR.GGG.GBB.BBBY.
        RRR.RR.GBBY.YYY. RRR..GGG.BBBYYY. RR.GGG.GBB.BBBY.
        .......GBB...... .....GGG.BBB.... ...GGG.GBB.BBB..
        YYY.YY....R.RRR. YYY.........RRR. YY............R.
        YYY.YY.BGGR.RRR. YYY..BBB.GGGRRR. YY.BBB.BGG.GGGR.
        YYY.YY.BGGR.RRR. YYY..BBB.GGGRRR. YY.BBB.BGG.GGGR.
        .......BGG...... .....BBB.GGG.... ...BBB.BGG.GGG..
    """,
    "CTC": """
        ..R.RRR.YYY.YY.. ....RRR.YYY..... ......R.YY......
        GGR.RRR.YYY.YY.B .GGGRRR.YYY..BBB GG.GGGR.YY.BBB.B
        GGR.RRR.YYY.YY.B .GGGRRR.YYY..BBB GG.GGGR.YY.BBB.B
        GG.............B .GGG.........BBB GG.GGG.....BBB.B
        ..Y.YYY.RRR.RR.. ....YYY.RRR..... ......Y.RR......
        BBY.YYY.RRR.RR.G .BBBYYY.RRR..GGG BB.BBBY.RR.GGG.G
        BBY.YYY.RRR.RR.G .BBBYYY.RRR..GGG BB.BBBY.RR.GGG.G
        BB.............G .BBB.........GGG BB.BBB.....GGG.G
    """,
    "RFC": """
        RRR.RR....Y.YYY. RRR.........YYY. RR............Y.
        RRR.RRGG.BY.YYY. RRR..GGG.BBBYYY. RRGG.GGG.BBB.BY.
        RRR.RRGG.BY.YYY. RRR..GGG.BBBYYY. RRGG.GGG.BBB.BY.
        ......GG.B...... .....GGG.BBB.... ..GG.GGG.BBB.B..
        YYY.YY....R.RRR. YYY.........RRR. YY............R.
        YYY.YYBB.GR.RRR. YYY..BBB.GGGRRR. YYBB.BBB.GGG.GR.
        YYY.YYBB.GR.RRR. YYY..BBB.GGGRRR. YYBB.BBB.GGG.GR.
        ......BB.G...... .....BBB.GGG.... ..BB.BBB.GGG.G..
    """,
    "RTC": """
        ..R.RRR.YYY.YY.. ....RRR.YYY..... ......R.YY......
        .GR.RRR.YYY.YYBB .GGGRRR.YYY..BBB .GGG.GR.YYBB.BBB
        .GR.RRR.YYY.YYBB .GGGRRR.YYY..BBB .GGG.GR.YYBB.BBB
        .G............BB .GGG.........BBB .GGG.G....BB.BBB
        ..Y.YYY.RRR.RR.. ....YYY.RRR..... ......Y.RR......
        .BY.YYY.RRR.RRGG .BBBYYY.RRR..GGG .BBB.BY.RRGG.GGG
        .BY.YYY.RRR.RRGG .BBBYYY.RRR..GGG .BBB.BY.RRGG.GGG
        .B............GG .BBB.........GGG .BBB.B....GG.GGG
    """,
    "JMP": """
        .GGG.YY.RYY.YYY. .....GGG.....YY. .........BBB.BBB
        .GGG.YY.RYY.YYY. .GGG.GGG.....YY. .GGG.GGG.BBB.BBB
        .........YY.YYY. .GGG.....BBB.YY. .GGG.GGG.....BBB
        .BBB............ .GGG.BBB.BBB.... .GGG.GGG.GGG....
        .BBB.GGG.RR.RRR. .....BBB.BBB.RR. .........GGG.GGG
        .BBB.GGG.RR.RRR. .BBB.BBB.....RR. .BBB.BBB.GGG.GGG
        .....GGG.RR.RRR. .BBB.....GGG.RR. .BBB.BBB.....GGG
        ................ .BBB.....GGG.... .BBB.BBB........
    """,
    "SNO": """
        ................ ...............B ......G..BB...B.
        .B.B.B.......G.. ................ ...............B
        ..B....B...G.... ................ .GGG.G.G..BB.BBB
        ......B..GG...G. ................ .GGG.GGG.BBB.BBB
        ...............G ......B..G...... ................
        ................ .BBB.B.B..GG.GGG .BBB.BBB.GGG.GGG
        .B.B.B.......G.. .BBB.BBB.GGG.GGG .BBB.BBB.GGG.GGG
        ..B....B..GG..GG .BBB.BBB.GGG.GGG .BBB.BBB.GGG.GGG
    """,
    "RAN": """
        .RR.RRR.YYY..YY. .R..R.R..Y...Y.. ....R.R..Y......
        RRGGRRR.YBY.YYY. .RGGRRGG.BB.YYY. .GGGRGGG.BBB.BB.
        RRR.RRR.YYY.YYY. .RR.RRRG.BY.YYB. .GR.RRRG.BB.YYBB
        .GGG......BB.... .GGG.G....BB.... .GGG.G...BBB..B.
        YYY.YYY.RRR.RRR. ..Y..Y..RRR.RRR. ..Y..Y...RR.RRR.
        .BYB.YBBRRRGRGR. .BYB.YBBRRRG.GRG .BBB.BBB.GGG.GRG
        YYY.YYB.RGRG.RGG YYY.YYB..GRG.RGG .BY.YYBB.GRG.GGG
        ......B..G.G.G.. ......B..G.G.G.. .BB..BBB.GGG.GGG
    """,
    "SHO": """
        YYY.YYY......... ................ ................
        YYY.YYY.GGG...GG .GGG....GGG...BB .GGG.GGG..BBB.BB
        YYY.YYY.GGG...GG .GGG....GGG...BB .GGG.GGG..BBB.BB
        ........GGG...GG .GGG....GGG...BB .GGG.GGG..BBB.BB
        RRR.RRR......... ................ ................
        RRR.RRR.BBB...BB .BBB....BBB...GG .BBB.BBB..GGG.GG
        RRR.RRR.BBB...BB .BBB....BBB...GG .BBB.BBB..GGG.GG
        ........BBB...BB .BBB....BBB...GG .BBB.BBB..GGG.GG
    """,
    "EXP": """
        RR.............Y ................ ...GG.G..B.BB...
        RR.....YY....... .....GGBBB...... .........BBBB..B
        .......YY....... .....BGBBB...... GG...GGBB..B...B
        ................ ....GGGGGGG..... GGGG.GGBB.......
        ................ ....GGGGGGB..... ...G..G...BB....
        ....R........... ....B.G.GGGG.... .B.GBB.....GG...
        ............YY.. ......G.GGG..... .B..BBB.BB.GG...
        ...............Y ................ ........BBGGGG..
    """,
    # It acts while the page holds.
    "TWK": """
        ................ ................ ................
        .G.G.GGG.BBB.BB. .GG..G.G..B...BB .GG...GG...B..BB
        ..G....G.BBB.BBB .GGG.GGG.....BBB .GG..GG..BBB..BB
        .....GGG.B...B.B .GG...GG.B.B.BB. ..GG.GGG.BB..B.B
        ................ ................ ................
        .BBB.BBB...G.GGG .B.B.BBB.GGG.G.. .BBB.BBB.GG....G
        .BBB.B.B.G...GGG ..BB.BBB.GGG..G. .B.B.BBB..G..G.G
        .BBB.BBB.G.G.G.. ..BB.BBB..G..G.G .....B...G.G.G.G
    """,
    "PAC": """
        ..YYYYR.YYY.YYY. ..........YYYYY. ................
        .YY.YYR.YYY.YYY. .........YY.YYY. ................
        YYYYYRR.YYY.YYY. ........YYYYYYY. ................
        YYYY............ ........YYYY.... ................
        YYYYYYY.RRR.RRR. ........YYYYRRR. ................
        YYYYYYY.RRR.RRR. ........YYYYYRR. ................
        .YYYYYY.RRR.RRR. .........YYYYYR. ................
        ..YYYY.......... ..........YYYY.. ................
    """,
    "INS1": """
        RRR.YYY.YYY..... YYY.YYY......... YYY.............
        .BBBRRR.RRR.YYY. .BBB.BBBRRR.RRR. .GGG.BBB.BBBRRR.
        RRR.YYY.YYY..GGG YYY.YYY..GGG.GGG YYY..GGG.GGG.BBB
        .BBB............ .BBB.BBB........ .GGG.BBB.BBB....
        YYY.RRR.RRR..... RRR.RRR......... RRR.............
        .GGGYYY.YYY.RRR. .GGG.GGGYYY.YYY. .BBB.GGG.GGGYYY.
        YYY.RRR.RRR..BBB RRR.RRR..BBB.BBB RRR..BBB.BBB.GGG
        .GGG............ .GGG.GGG........ .BBB.GGG.GGG....
    """,
    "INS2": """
        RBRBRBRBYGYGYGYG Y.Y.Y.Y.R.R.R.R. YGYGYGYGRBRBRBRB
        .B.B.B.B.G.G.G.G YBYBYBYBRGRGRGRG .G.G.G.G.B.B.B.B
        YRY.YRY.RYR.RYR. YBYBYBYBRGRGRGRG ................
        YRY.YRY.RYR.RYR. .B.B.B.B.G.G.G.G .BGB.BGB.GBG.GBG
        YRY.YRY.RYR.RYR. .R...R...Y...Y.. .BGB.BGB.GBG.GBG
        ................ .RG..RG..YB..YB. .BGB.BGB.GBG.GBG
        .Y...Y...R...R.. .RG..RG..YB..YB. .R...R...Y...Y..
        .YG..YG..RB..RB. ..G...G...B...B. .RB..RB..YG..YG.
    """,
    "INS3": """
        RRR.YYY.YYY..... YYY.YYY......... YYY.............
        RRR.YYY.YYY..GGG YYY.YYY..GGG.GGG YYY..GGG.GGG.BBB
        .BBBRRR.RRR.YYY. .BBB.BBBRRR.RRR. .GGG.BBB.BBBRRR.
        .BBB............ .BBB.BBB........ .GGG.BBB.BBB....
        YYY.RRR.RRR..... RRR.RRR......... RRR.............
        YYY.RRR.RRR..BBB RRR.RRR..BBB.BBB RRR..BBB.BBB.GGG
        .GGGYYY.YYY.RRR. .GGG.GGGYYY.YYY. .BBB.GGG.GGGYYY.
        .GGG............ .GGG.GGG........ .BBB.GGG.GGG....
    """,
    "INS4": """
        RRBBRRBBYYGGYYGG YY..YY..RR..RR.. YYGGYYGGRRBBRRBB
        ..BB..BB..GG..GG YYBBYYBBRRGGRRGG ..GG..GG..BB..BB
        YYR.YYR.RRY.RRY. YYBBYYBBRRGGRRGG ................
        YYR.YYR.RRY.RRY. ..BB..BB..GG..GG .GBB.GBB.BGG.BGG
        YYR.YYR.RRY.RRY. ..R...R...Y...Y. .GBB.GBB.BGG.BGG
        ................ .GR..GR..BY..BY. .GBB.GBB.BGG.BGG
        ..Y...Y...R...R. .GR..GR..BY..BY. ..R...R...Y...Y.
        .GY..GY..BR..BR. .G...G...B...B.. .BR..BR..GY..GY.
    """,
    "SHU1": """
        ................ ................ ................
        RRR.RRR.YYY.YYY. .GGG.GGG.BBB.BBB .GGG.GGG.BBB.BBB
        RRR.RRR.YYY.YYY. RRR.RRR.YYY.YYY. .GGG.GGG.BBB.BBB
        ................ ................ ................
        ................ ................ ................
        YYY.YYY.RRR.RRR. .BBB.BBB.GGG.GGG .BBB.BBB.GGG.GGG
        YYY.YYY.RRR.RRR. YYY.YYY.RRR.RRR. .BBB.BBB.GGG.GGG
        ................ ................ ................
    """,
    "SHU2": """
        ..R.RRR...Y.YYY. ....RRR.....YYY. ......R.......Y.
        .GR.RRR..BY.YYY. .GGGRRR..BBBYYY. .GGG.GR..BBB.BY.
        .GR.RRR..BY.YYY. .GGGRRR..BBBYYY. .GGG.GR..BBB.BY.
        .G.......B...... .GGG.....BBB.... .GGG.G...BBB.B..
        ..Y.YYY...R.RRR. ....YYY.....RRR. ......Y.......R.
        .BY.YYY..GR.RRR. .BBBYYY..GGGRRR. .BBB.BY..GGG.GR.
        .BY.YYY..GR.RRR. .BBBYYY..GGGRRR. .BBB.BY..GGG.GR.
        .B.......G...... .BBB.....GGG.... .BBB.B...GGG.G..
    """,
    "SHU3": """
        ..R.RRR...Y.YYY. ....RRR.....YYY. ......R.......Y.
        .GR.RRR..BY.YYY. .GGGRRR..BBBYYY. .GGG.GR..BBB.BY.
        .GR.RRR..BY.YYY. .GGGRRR..BBBYYY. .GGG.GR..BBB.BY.
        .G.......B...... .GGG.....BBB.... .GGG.G...BBB.B..
        YYY...Y.RRR...R. YYY.....RRR..... ..Y.......R.....
        YYY..BY.RRR..GR. YYY..BBBRRR..GGG .BY..BBB.GR..GGG
        YYY..BY.RRR..GR. YYY..BBBRRR..GGG .BY..BBB.GR..GGG
        .....B.......G.. .....BBB.....GGG .B...BBB.G...GGG
    """,
    "SHU4": """
        RRR.RRR.YYY.YYY. RRR..RR.YYY..YY. R.......Y.......
        RRR.RRR.YYY.YYY. RRGG.GR.YYBB.BY. .GGG.GGG.BBB.BBB
        RRRG.RR.YYYB.YY. RGGG.GG.YBBB.BB. .GGG.GGG.BBB.BBB
        ..GG.G....BB.B.. .GGG.GGG.BBB.BBB .GGG.GGG.BBB.BBB
        YY....Y.RR....R. ................ ................
        YYYB.YY.RRRG.RR. YBBB.BB.RGGG.GG. .BBB.BBB.GGG.GGG
        YYY.YYY.RRR.RRR. YYBB.BY.RRGG.GR. .BBB.BBB.GGG.GGG
        ................ ...B.......G.... .BBB.BB..GGG.GG.
    """,
    "INR1": """
        RRR.RRR.YYY..... RRR.RRR......... RRR.............
        .GGGRRR.YYY.YYY. .GGG.GGGYYY.YYY. .GGG.GGG.BBBYYY.
        RRR.RRR.YYY..BBB RRR.RRR..BBB.BBB RRR..GGG.BBB.BBB
        .GGG............ .GGG.GGG........ .GGG.GGG.BBB....
        YYY.YYY.RRR..... YYY.YYY......... YYY.............
        .BBBYYY.RRR.RRR. .BBB.BBBRRR.RRR. .BBB.BBB.GGGRRR.
        YYY.YYY.RRR..GGG YYY.YYY..GGG.GGG YYY..BBB.GGG.GGG
        .BBB............ .BBB.BBB........ .BBB.BBB.GGG....
    """,
    "INR2": """
        R.R.R.R.Y.Y.Y.Y. R.R.R.R.Y.Y.Y.Y. R.R.R.R.Y.Y.Y.Y.
        RGRGRGRGYBYBYBYB RGRGRGRGYBYBYBYB RGRGRGRGYBYBYBYB
        RRR.RRR.YYY.YYY. RGRGRGRGYBYBYBYB .GGG.GGG.BBB.BBB
        ................ .G.G.G.G.B.B.B.B .GGG.GGG.BBB.BBB
        YYY.YYY.RRR.RRR. .Y...Y...R...R.. ................
        YYY.YYY.RRR.RRR. .YB..YB..RG..RG. .BBB.BBB.GGG.GGG
        .YB..YB..RG..RG. .YB..YB..RG..RG. .YB..YB..RG..RG.
        ..B...B...G...G. ..B...B...G...G. ..B...B...G...G.
    """,
    "INR3": """
        RRR.RRR.YYY..... RRR.RRR......... RRR.............
        RRR.RRR.YYY..BBB RRR.RRR..BBB.BBB RRR..GGG.BBB.BBB
        .GGGRRR.YYY.YYY. .GGG.GGGYYY.YYY. .GGG.GGG.BBBYYY.
        .GGG............ .GGG.GGG........ .GGG.GGG.BBB....
        YYY.YYY.RRR..... YYY.YYY......... YYY.............
        YYY.YYY.RRR..GGG YYY.YYY..GGG.GGG YYY..BBB.GGG.GGG
        .BBBYYY.RRR.RRR. .BBB.BBBRRR.RRR. .BBB.BBB.GGGRRR.
        .BBB............ .BBB.BBB........ .BBB.BBB.GGG....
    """,
    "INR4": """
        RR..RR..YY..YY.. RR..RR..YY..YY.. RR..RR..YY..YY..
        RRGGRRGGYYBBYYBB RRGGRRGGYYBBYYBB RRGGRRGGYYBBYYBB
        RRR.RRR.YYY.YYY. RRGGRRGGYYBBYYBB .GGG.GGG.BBB.BBB
        ................ ..GG..GG..BB..BB .GGG.GGG.BBB.BBB
        YYY.YYY.RRR.RRR. ..Y...Y...R...R. ................
        YYY.YYY.RRR.RRR. .BY..BY..GR..GR. .BBB.BBB.GGG.GGG
        .BY..BY..GR..GR. .BY..BY..GR..GR. .BY..BY..GR..GR.
        .B...B...G...G.. .B...B...G...G.. .B...B...G...G..
    """,
    "INR5": """
        RRR.RR....Y.YYY. RRR.........YYY. RR............Y.
        .GR.RRR.YYY.YYBB .GGGRRR.YYY..BBB .GGG.GR.YYBB.BBB
        RRR.RRGG.BY.YYY. RRR..GGG.BBBYYY. RRGG.GGG.BBB.BY.
        .G............BB .GGG.........BBB .GGG.G....BB.BBB
        YYY.YY....R.RRR. YYY.........RRR. YY............R.
        .BY.YYY.RRR.RRGG .BBBYYY.RRR..GGG .BBB.BY.RRGG.GGG
        YYY.YYBB.GR.RRR. YYY..BBB.GGGRRR. YYBB.BBB.GGG.GR.
        .B............GG .BBB.........GGG .BBB.B....GG.GGG
    """,
    "INR6": """
        ................ ................ ................
        RRR.RRR.YYY.YYY. RRR.RRR.YYY.YYY. RRR.RRR.YYY.YYY.
        .GGG.GGG.BBB.BBB .GGG.GGG.BBB.BBB .GGG.GGG.BBB.BBB
        ................ ................ ................
        YYY.YYY.RRR.RRR. ................ ................
        YYY.YYY.RRR.RRR. YYY.YYY.RRR.RRR. .BBB.BBB.GGG.GGG
        YYY.YYY.RRR.RRR. .BBB.BBB.GGG.GGG .BBB.BBB.GGG.GGG
        ................ ................ .BBB.BBB.GGG.GGG
    """,
}


@pytest.mark.parametrize("name", FRAMES)
def test_from_one_page_to_the_next(name):
    files = {"old.png": saved(image(OLD)), "new.png": saved(image(NEW))}
    hold = "^J02" if name == "TWK" else ""
    codes = f"^P$0,0,#,#,0$^J00^S$old.png$^L^E${name}${hold}^S$new.png$"
    seconds = player(codes, (16, 8), files).duration
    shown = [shown_colors(codes, (16, 8), seconds * share, files).split() for share in MOMENTS]
    rows = FRAMES[name].split()
    assert shown == [rows[0::3], rows[1::3], rows[2::3]]
