<?xml version="1.0" encoding="UTF-8"?>
<!-- A small P&ID in the format of DEXPI 1. It has an open end, and a valve with no tag. -->
<PlantModel>
  <PlantInformation SchemaVersion="4.1.1" OriginatingSystem="macrohost example" Units="mm" Is3D="no"/>
  <Drawing Name="Feed station" Type="PID">
    <Text String="Feed station" Height="5" Justification="CenterCenter">
      <Position><Location X="110" Y="15"/></Position>
    </Text>
  </Drawing>
  <Equipment ID="tank" TagName="T-101" ComponentClass="Tank">
    <Position><Location X="35" Y="60"/></Position>
    <PolyLine>
      <Coordinate X="20" Y="35"/><Coordinate X="50" Y="35"/><Coordinate X="50" Y="85"/>
      <Coordinate X="20" Y="85"/><Coordinate X="20" Y="35"/>
    </PolyLine>
    <Label>
      <Text String="T-101" Height="3.5" Justification="CenterCenter">
        <Position><Location X="35" Y="60"/></Position>
      </Text>
    </Label>
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="NominalCapacity" Value="12" Units="MetreCubed"/>
    </GenericAttributes>
    <Nozzle ID="tank-out" TagName="N1" ComponentName="Nozzle">
      <Position><Location X="50" Y="45"/><Reference X="1" Y="0"/></Position>
      <ConnectionPoints>
        <Node/>
        <Node Type="process"><Position><Location X="54" Y="45"/></Position></Node>
      </ConnectionPoints>
    </Nozzle>
    <Nozzle ID="tank-tap" TagName="N2" ComponentName="Nozzle">
      <Position><Location X="35" Y="85"/><Reference X="0" Y="1"/></Position>
      <ConnectionPoints>
        <Node/>
        <Node Type="process"><Position><Location X="35" Y="89"/></Position></Node>
      </ConnectionPoints>
    </Nozzle>
  </Equipment>
  <Equipment ID="pump" TagName="P-101" ComponentClass="CentrifugalPump" ComponentName="Pump">
    <Position><Location X="130" Y="45"/></Position>
    <Label>
      <Text String="P-101" Height="3.5" Justification="CenterCenter">
        <Position><Location X="130" Y="33"/></Position>
      </Text>
    </Label>
    <Nozzle ID="pump-in" TagName="N1" ComponentName="Nozzle">
      <Position><Location X="123" Y="45"/><Reference X="-1" Y="0"/></Position>
      <ConnectionPoints>
        <Node/>
        <Node Type="process"><Position><Location X="119" Y="45"/></Position></Node>
      </ConnectionPoints>
    </Nozzle>
    <Nozzle ID="pump-out" TagName="N2" ComponentName="Nozzle">
      <Position><Location X="137" Y="45"/><Reference X="1" Y="0"/></Position>
      <ConnectionPoints>
        <Node/>
        <Node Type="process"><Position><Location X="141" Y="45"/></Position></Node>
      </ConnectionPoints>
    </Nozzle>
  </Equipment>
  <PipingNetworkSystem ID="line-1001">
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="LineNumberAssignmentClass" Value="1001"/>
      <GenericAttribute Name="FluidCodeAssignmentClass" Value="Water"/>
    </GenericAttributes>
    <PipingNetworkSegment ID="suction">
      <Text String="1001" Height="3" Justification="CenterCenter">
        <Position><Location X="65" Y="48"/></Position>
      </Text>
      <CenterLine><Coordinate X="54" Y="45"/><Coordinate X="119" Y="45"/></CenterLine>
      <Connection FromID="tank-out" FromNode="1" ToID="pump-in" ToNode="1"/>
    </PipingNetworkSegment>
  </PipingNetworkSystem>
  <PipingNetworkSystem ID="line-1002">
    <GenericAttributes Set="DexpiAttributes">
      <GenericAttribute Name="LineNumberAssignmentClass" Value="1002"/>
      <GenericAttribute Name="FluidCodeAssignmentClass" Value="Water"/>
    </GenericAttributes>
    <PipingNetworkSegment ID="discharge">
      <Text String="1002" Height="3" Justification="CenterCenter">
        <Position><Location X="185" Y="48"/></Position>
      </Text>
      <CenterLine><Coordinate X="141" Y="45"/><Coordinate X="155" Y="45"/></CenterLine>
      <PipingComponent ID="check" ComponentClass="CheckValve" ComponentName="Check valve">
        <Position><Location X="160" Y="45"/></Position>
        <ConnectionPoints>
          <Node/>
          <Node Type="process"><Position><Location X="155" Y="45"/></Position></Node>
          <Node Type="process"><Position><Location X="165" Y="45"/></Position></Node>
        </ConnectionPoints>
      </PipingComponent>
      <CenterLine>
        <Coordinate X="165" Y="45"/><Coordinate X="200" Y="45"/><Coordinate X="200" Y="70"/>
      </CenterLine>
      <PipeFlowArrow ComponentName="Arrow">
        <Position><Location X="200" Y="62"/><Reference X="0" Y="1"/></Position>
      </PipeFlowArrow>
      <Connection FromID="pump-out" FromNode="1"/>
    </PipingNetworkSegment>
  </PipingNetworkSystem>
  <ProcessInstrumentationFunction ID="level" TagName="LI-101" ComponentName="Bubble">
    <Position><Location X="35" Y="106"/></Position>
    <Label>
      <Text String="LI-101" Height="3" Justification="CenterCenter">
        <Position><Location X="35" Y="106"/></Position>
      </Text>
    </Label>
    <ConnectionPoints>
      <Node/>
      <Node Type="signal"><Position><Location X="35" Y="100"/></Position></Node>
    </ConnectionPoints>
    <InformationFlow ID="level-line" ComponentClass="MeasuringLineFunction">
      <CenterLine><Coordinate X="35" Y="89"/><Coordinate X="35" Y="100"/></CenterLine>
      <Connection FromID="tank-tap" ToID="level" ToNode="1"/>
    </InformationFlow>
  </ProcessInstrumentationFunction>
  <ShapeCatalogue Name="Shapes">
    <Nozzle ComponentName="Nozzle">
      <Line><Coordinate X="0" Y="0"/><Coordinate X="4" Y="0"/></Line>
      <Line><Coordinate X="4" Y="-2"/><Coordinate X="4" Y="2"/></Line>
    </Nozzle>
    <Equipment ComponentName="Pump">
      <Circle Radius="7"><Position><Location X="0" Y="0"/></Position></Circle>
      <PolyLine>
        <Coordinate X="0" Y="7"/><Coordinate X="7" Y="0"/><Coordinate X="0" Y="-7"/>
      </PolyLine>
    </Equipment>
    <PipingComponent ComponentName="Check valve">
      <PolyLine>
        <Coordinate X="-5" Y="-2.5"/><Coordinate X="-5" Y="2.5"/><Coordinate X="5" Y="-2.5"/>
        <Coordinate X="5" Y="2.5"/>
      </PolyLine>
      <Circle Radius="0.8" Filled="Solid"><Position><Location X="-5" Y="2.5"/></Position></Circle>
    </PipingComponent>
    <PipeFlowArrow ComponentName="Arrow">
      <Shape Filled="Solid">
        <Coordinate X="0" Y="0"/><Coordinate X="-4" Y="1.2"/><Coordinate X="-4" Y="-1.2"/>
      </Shape>
    </PipeFlowArrow>
    <ProcessInstrumentationFunction ComponentName="Bubble">
      <Circle Radius="6"><Position><Location X="0" Y="0"/></Position></Circle>
    </ProcessInstrumentationFunction>
  </ShapeCatalogue>
</PlantModel>
