// Small boards that are nearly all pour, so that most mutations reach the filler.
#include "seeds.h"

namespace pcbx::fuzz {
namespace {

constexpr const char* eagle_pours = R"(<eagle version='9.6.2'><drawing><board><plain>
<circle x='10' y='10' radius='14' width='0' layer='20'/>
<hole x='3' y='17' drill='1'/>
<rectangle x1='16' y1='16' x2='18' y2='17' layer='41' rot='R30'/>
<text x='4' y='4' size='1' font='vector' layer='1'>A8</text>
</plain><libraries><library name='l'><packages><package name='P'>
<smd name='1' x='-1' y='0' dx='1' dy='1.5' roundness='30' layer='1'/>
<pad name='2' x='2' y='0' drill='0.8' shape='octagon' thermals='yes'/>
</package></packages></library></libraries>
<classes><class number='1'><clearance class='0' value='0.4'/></class></classes>
<designrules><param name='mdWireWire' value='0.2mm'/><param name='slThermalIsolate' value='0.3mm'/>
<param name='mdCopperDimension' value='0.5mm'/></designrules>
<elements><element name='U1' library='l' package='P' value='' x='10' y='10' rot='R20'/></elements>
<signals><signal name='GND'><contactref element='U1' pad='1'/><contactref element='U1' pad='2'/>
<polygon width='0.3' layer='1' isolate='0.3' rank='2' orphans='yes'>
<vertex x='0' y='0'/><vertex x='20' y='0' curve='90'/><vertex x='20' y='20'/><vertex x='0' y='20'/>
</polygon>
<polygon width='0.4' layer='16' pour='hatch' spacing='2' thermals='no'>
<vertex x='5' y='5'/><vertex x='15' y='5'/><vertex x='12' y='15'/>
</polygon>
<polygon width='0.1' layer='1' pour='cutout'>
<vertex x='1' y='8'/><vertex x='3' y='8'/><vertex x='2' y='10'/>
</polygon></signal><signal name='N' class='1'>
<wire x1='0' y1='14' x2='20' y2='13' width='0.3' layer='1' curve='-20'/>
<via x='15' y='7' extent='1-16' drill='0.4' shape='square'/>
<polygon width='0.2' layer='1' rank='1'>
<vertex x='13' y='5'/><vertex x='18' y='5'/><vertex x='16' y='9'/>
</polygon></signal></signals></board></drawing></eagle>
)";

constexpr const char* geda_pours = R"pcb(PCB["" 20mm 20mm]
PolyArea[3100.0]
Thermal[0.5]
Groups("1,c:2,s")
Via[3mm 3mm 1mm 0.6mm 0 0.5mm "" "thermal(0X)"]
Via[6mm 3mm 1mm 0.6mm 0 0.5mm "" "square,thermal(0+)"]
Via[9mm 3mm 1mm 0.6mm 0 0.5mm "" "octagon,thermal(0t)"]
Via[12mm 3mm 1mm 0.6mm 0 0.5mm "" "thermal(0x,1S)"]
Element["" "f" "U1" "v" 10mm 10mm 0 0 0 100 ""] (
Pin[0 0 1.7mm 0.6mm 1.85mm 1mm "" "1" "square,thermal(0)"]
Pad[2mm 0 3mm 1mm 1mm 0.5mm 1.1mm "" "2" "square"]
)
Layer(1 "top") (
Line[0 15mm 20mm 14mm 0.3mm 0.5mm "clearline"]
Arc[5mm 10mm 2mm 2mm 0.3mm 0.5mm 0 270 "clearline"]
Text[14mm 6mm 0 100 "A" "clearline"]
Polygon("clearpoly,fullpoly") ([1mm 1mm] [19mm 1mm] [19mm 19mm] [1mm 19mm]
Hole ([2mm 16mm] [4mm 16mm] [3mm 18mm]))
)
Layer(2 "bottom") (
Polygon("clearpoly") ([1mm 1mm] [19mm 1mm] [10mm 19mm])
)
)pcb";

constexpr const char* altium_pours =
    "|RECORD=Board|KIND=Protel_Advanced_PCB|VX0=0mm|VY0=0mm|VX1=20mm|VY1=0mm|VX2=20mm|VY2=20mm"
    "|VX3=0mm|VY3=20mm|LAYER1NEXT=39|LAYER39NEXT=32|PLANE1NETNAME=GND"
    "|LAYER_V8_0LAYERID=16842753|LAYER_V8_0PULLBACKDISTANCE=1.5mm\n"
    R"(|RECORD=Net|ID=0|NAME=GND
|RECORD=Net|ID=1|NAME=VCC
|RECORD=Rule|RULEKIND=Clearance|GAP=0.3mm|SCOPE1EXPRESSION=InNet('VCC') And Not IsVia
|RECORD=Rule|RULEKIND=PlaneClearance|CLEARANCE=0.7mm
|RECORD=Rule|RULEKIND=PlaneConnect|PLANECONNECTSTYLE=Relief|RELIEFEXPANSION=0.3mm|RELIEFAIRGAP=0.4mm
|RECORD=Rule|RULEKIND=PolygonConnect|CONNECTSTYLE=Relief|RELIEFENTRIES=2|AIRGAPWIDTH=0.3mm
|RECORD=Via|STARTLAYER=TOP|ENDLAYER=BOTTOM|DIAMETER=1mm|HOLESIZE=0.4mm|X=5mm|Y=10mm|NET=1
|RECORD=Pad|LAYER=MULTILAYER|NAME=1|NET=0|X=14mm|Y=10mm|SHAPE=ROUND|XSIZE=2mm|YSIZE=3mm|HOLESIZE=1mm
|RECORD=Track|LAYER=PLANE1|X1=9mm|Y1=0mm|X2=9mm|Y2=15mm|WIDTH=1mm
|RECORD=Track|LAYER=TOP|NET=1|X1=5mm|Y1=10mm|X2=19mm|Y2=15mm|WIDTH=0.3mm
|RECORD=Polygon|ID=0|LAYER=TOP|NET=0|VX0=-5mm|VY0=2mm|VX1=18mm|VY1=2mm|VX2=18mm|VY2=18mm
)";

} // namespace

Seeds pours_seeds() { return {eagle_pours, geda_pours, altium_pours}; }

} // namespace pcbx::fuzz
