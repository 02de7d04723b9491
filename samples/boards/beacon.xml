<?xml version="1.0" encoding="UTF-8"?>
<IPC-2581 xmlns="http://webstds.ipc.org/2581" revision="C">
  <Content roleRef="Owner">
    <FunctionMode mode="ASSEMBLY"/>
    <StepRef name="beacon"/>
    <DictionaryLineDesc units="MILLIMETER">
      <EntryLineDesc id="TRACK">
        <LineDesc lineEnd="ROUND" lineWidth="0.3"/>
      </EntryLineDesc>
    </DictionaryLineDesc>
    <DictionaryStandard units="MICRON">
      <EntryStandard id="SQUARE">
        <RectCenter width="1700" height="1700"/>
      </EntryStandard>
      <EntryStandard id="ROUND">
        <Circle diameter="1700"/>
      </EntryStandard>
      <EntryStandard id="VIA">
        <Circle diameter="600"/>
      </EntryStandard>
      <EntryStandard id="CHIP">
        <RectRound width="800" height="900" radius="200" upperRight="true" upperLeft="true" lowerRight="true" lowerLeft="true"/>
      </EntryStandard>
      <EntryStandard id="LED">
        <RectCenter width="1000" height="1200"/>
      </EntryStandard>
    </DictionaryStandard>
  </Content>
  <LogisticHeader>
    <Enterprise id="E1" name="Yageo" code="NONE"/>
  </LogisticHeader>
  <HistoryRecord number="1" origination="2026-03-14T09:30:00" software="pcb-extract sample" lastChange="2026-03-14T09:30:00"/>
  <Bom name="BOM">
    <BomItem OEMDesignNumberRef="HEADER" quantity="1" category="ELECTRICAL">
      <RefDes name="J1" packageRef="HEADER2" populate="true" layerRef="TOP"/>
      <Characteristics category="ELECTRICAL">
        <Textual textualCharacteristicName="Value" textualCharacteristicValue="Power"/>
      </Characteristics>
    </BomItem>
    <BomItem OEMDesignNumberRef="RES" quantity="1" category="ELECTRICAL">
      <RefDes name="R1" packageRef="CHIP0603" populate="true" layerRef="TOP"/>
      <Characteristics category="ELECTRICAL">
        <Textual textualCharacteristicName="Value" textualCharacteristicValue="330"/>
      </Characteristics>
    </BomItem>
    <BomItem OEMDesignNumberRef="CAP" quantity="1" category="ELECTRICAL">
      <RefDes name="C1" packageRef="CHIP0603" populate="false" layerRef="TOP"/>
      <Characteristics category="ELECTRICAL">
        <Textual textualCharacteristicName="Value" textualCharacteristicValue="100n"/>
      </Characteristics>
    </BomItem>
    <BomItem OEMDesignNumberRef="LED" quantity="1" category="ELECTRICAL">
      <RefDes name="D1" packageRef="LED1206" populate="true" layerRef="BOTTOM"/>
      <Characteristics category="ELECTRICAL">
        <Textual textualCharacteristicName="Value" textualCharacteristicValue="Red"/>
      </Characteristics>
    </BomItem>
  </Bom>
  <Ecad name="beacon">
    <CadHeader units="MILLIMETER"/>
    <CadData>
      <Layer name="SILK" layerFunction="SILKSCREEN" side="TOP" polarity="POSITIVE"/>
      <Layer name="TOP" layerFunction="CONDUCTOR" side="TOP" polarity="POSITIVE"/>
      <Layer name="BOTTOM" layerFunction="CONDUCTOR" side="BOTTOM" polarity="POSITIVE"/>
      <Layer name="DRILL" layerFunction="DRILL" side="ALL" polarity="POSITIVE">
        <Span fromLayer="TOP" toLayer="BOTTOM"/>
      </Layer>
      <Step name="beacon">
        <Datum x="0" y="0"/>
        <Profile>
          <Polygon>
            <PolyBegin x="0" y="0"/>
            <PolyStepSegment x="0" y="16"/>
            <PolyStepSegment x="22" y="16"/>
            <PolyStepCurve x="24" y="14" centerX="22" centerY="14" clockwise="true"/>
            <PolyStepSegment x="24" y="0"/>
            <PolyStepSegment x="0" y="0"/>
          </Polygon>
        </Profile>
        <Package name="HEADER2" type="OTHER">
          <Outline>
            <Polygon>
              <PolyBegin x="-1.3" y="-3.84"/>
              <PolyStepSegment x="1.3" y="-3.84"/>
              <PolyStepSegment x="1.3" y="1.3"/>
              <PolyStepSegment x="-1.3" y="1.3"/>
              <PolyStepSegment x="-1.3" y="-3.84"/>
            </Polygon>
            <LineDesc lineEnd="ROUND" lineWidth="0.1"/>
          </Outline>
          <Pin number="1" type="THRU">
            <Location x="0" y="0"/>
            <StandardPrimitiveRef id="SQUARE"/>
          </Pin>
          <Pin number="2" type="THRU">
            <Location x="0" y="-2.54"/>
            <StandardPrimitiveRef id="ROUND"/>
          </Pin>
        </Package>
        <Package name="CHIP0603" type="OTHER">
          <Outline>
            <Polygon>
              <PolyBegin x="-1.4" y="-0.7"/>
              <PolyStepSegment x="1.4" y="-0.7"/>
              <PolyStepSegment x="1.4" y="0.7"/>
              <PolyStepSegment x="-1.4" y="0.7"/>
              <PolyStepSegment x="-1.4" y="-0.7"/>
            </Polygon>
            <LineDesc lineEnd="ROUND" lineWidth="0.1"/>
          </Outline>
          <Pin number="1" type="SURFACE">
            <Location x="-0.8" y="0"/>
            <StandardPrimitiveRef id="CHIP"/>
          </Pin>
          <Pin number="2" type="SURFACE">
            <Location x="0.8" y="0"/>
            <StandardPrimitiveRef id="CHIP"/>
          </Pin>
        </Package>
        <Package name="LED1206" type="OTHER">
          <Outline>
            <Polygon>
              <PolyBegin x="-2.4" y="-1"/>
              <PolyStepSegment x="2.4" y="-1"/>
              <PolyStepSegment x="2.4" y="1"/>
              <PolyStepSegment x="-2.4" y="1"/>
              <PolyStepSegment x="-2.4" y="-1"/>
            </Polygon>
            <LineDesc lineEnd="ROUND" lineWidth="0.1"/>
          </Outline>
          <Pin number="K" type="SURFACE">
            <Location x="-1.5" y="0"/>
            <StandardPrimitiveRef id="LED"/>
          </Pin>
          <Pin number="A" type="SURFACE">
            <Location x="1.5" y="0"/>
            <StandardPrimitiveRef id="LED"/>
          </Pin>
        </Package>
        <Component refDes="J1" packageRef="HEADER2" part="HEADER" layerRef="TOP" mountType="THMT" height="8.5">
          <Location x="4" y="10"/>
        </Component>
        <Component refDes="R1" packageRef="CHIP0603" part="RES" layerRef="TOP" mountType="SMT">
          <Location x="11" y="10"/>
        </Component>
        <Component refDes="C1" packageRef="CHIP0603" part="CAP" layerRef="TOP" mountType="SMT">
          <Xform rotation="270"/>
          <Location x="14" y="6"/>
        </Component>
        <Component refDes="D1" packageRef="LED1206" part="LED" layerRef="BOTTOM" mountType="SMT">
          <Xform rotation="90" mirror="true"/>
          <Location x="18" y="7"/>
        </Component>
        <LayerFeature layerRef="SILK">
          <Set>
            <Features>
              <Text textString="BEACON" fontSize="12">
                <BoundingBox lowerLeftX="7" lowerLeftY="12.5" upperRightX="15" upperRightY="14"/>
              </Text>
            </Features>
          </Set>
        </LayerFeature>
        <LayerFeature layerRef="TOP">
          <Set net="VCC">
            <Pad>
              <Location x="4" y="10"/>
              <StandardPrimitiveRef id="SQUARE"/>
              <PinRef componentRef="J1" pin="1"/>
            </Pad>
            <Pad>
              <Location x="10.2" y="10"/>
              <StandardPrimitiveRef id="CHIP"/>
              <PinRef componentRef="R1" pin="1"/>
            </Pad>
            <Features>
              <Line startX="4" startY="10" endX="10.2" endY="10">
                <LineDescRef id="TRACK"/>
              </Line>
            </Features>
          </Set>
          <Set net="GND">
            <Pad>
              <Location x="4" y="7.46"/>
              <StandardPrimitiveRef id="ROUND"/>
              <PinRef componentRef="J1" pin="2"/>
            </Pad>
            <Pad>
              <Xform rotation="270"/>
              <Location x="14" y="5.2"/>
              <StandardPrimitiveRef id="CHIP"/>
              <PinRef componentRef="C1" pin="2"/>
            </Pad>
            <Features>
              <Contour>
                <Polygon>
                  <PolyBegin x="3" y="2"/>
                  <PolyStepSegment x="3" y="7.5"/>
                  <PolyStepSegment x="12" y="7.5"/>
                  <PolyStepSegment x="12" y="5.5"/>
                  <PolyStepSegment x="15" y="5.5"/>
                  <PolyStepSegment x="15" y="2"/>
                  <PolyStepSegment x="3" y="2"/>
                </Polygon>
              </Contour>
            </Features>
          </Set>
          <Set polarity="NEGATIVE">
            <Features>
              <Location x="9" y="4"/>
              <Circle diameter="2"/>
            </Features>
          </Set>
          <Set net="LAMP">
            <Pad>
              <Location x="11.8" y="10"/>
              <StandardPrimitiveRef id="CHIP"/>
              <PinRef componentRef="R1" pin="2"/>
            </Pad>
            <Pad>
              <Xform rotation="270"/>
              <Location x="14" y="6.8"/>
              <StandardPrimitiveRef id="CHIP"/>
              <PinRef componentRef="C1" pin="1"/>
            </Pad>
            <Features>
              <Line startX="11.8" startY="10" endX="16" endY="10">
                <LineDescRef id="TRACK"/>
              </Line>
            </Features>
            <Features>
              <Line startX="14" startY="10" endX="14" endY="6.8">
                <LineDescRef id="TRACK"/>
              </Line>
            </Features>
          </Set>
          <Set net="LAMP" padUsage="VIA">
            <Pad>
              <Location x="16" y="10"/>
              <StandardPrimitiveRef id="VIA"/>
            </Pad>
          </Set>
        </LayerFeature>
        <LayerFeature layerRef="BOTTOM">
          <Set net="VCC">
            <Pad>
              <Location x="4" y="10"/>
              <StandardPrimitiveRef id="SQUARE"/>
              <PinRef componentRef="J1" pin="1"/>
            </Pad>
          </Set>
          <Set net="GND">
            <Pad>
              <Location x="4" y="7.46"/>
              <StandardPrimitiveRef id="ROUND"/>
              <PinRef componentRef="J1" pin="2"/>
            </Pad>
            <Pad>
              <Xform rotation="90" mirror="true"/>
              <Location x="18" y="5.5"/>
              <StandardPrimitiveRef id="LED"/>
              <PinRef componentRef="D1" pin="K"/>
            </Pad>
            <Features>
              <Line startX="4" startY="7.46" endX="18" endY="5.5">
                <LineDescRef id="TRACK"/>
              </Line>
            </Features>
          </Set>
          <Set net="LAMP">
            <Pad>
              <Xform rotation="90" mirror="true"/>
              <Location x="18" y="8.5"/>
              <StandardPrimitiveRef id="LED"/>
              <PinRef componentRef="D1" pin="A"/>
            </Pad>
            <Features>
              <Arc startX="16" startY="10" endX="18" endY="8" centerX="16" centerY="8" clockwise="true">
                <LineDescRef id="TRACK"/>
              </Arc>
            </Features>
          </Set>
          <Set net="LAMP" padUsage="VIA">
            <Pad>
              <Location x="16" y="10"/>
              <StandardPrimitiveRef id="VIA"/>
            </Pad>
          </Set>
        </LayerFeature>
        <LayerFeature layerRef="DRILL">
          <Set>
            <Hole name="H1" diameter="1" platingStatus="PLATED" plusTol="0" minusTol="0" x="4" y="10"/>
            <Hole name="H2" diameter="1" platingStatus="PLATED" plusTol="0" minusTol="0" x="4" y="7.46"/>
            <Hole name="H3" diameter="0.3" platingStatus="VIA" plusTol="0" minusTol="0" x="16" y="10"/>
            <Hole name="H4" diameter="2.2" platingStatus="NONPLATED" plusTol="0" minusTol="0" x="21" y="13"/>
          </Set>
        </LayerFeature>
      </Step>
    </CadData>
  </Ecad>
  <Avl name="Vendors">
    <AvlItem OEMDesignNumber="RES">
      <AvlVmpn qualified="true" chosen="true">
        <AvlMpn name="RC0603FR-07330RL"/>
        <AvlVendor enterpriseRef="E1"/>
      </AvlVmpn>
    </AvlItem>
  </Avl>
</IPC-2581>
