<EtherCATInfo><Vendor><Id>#x402</Id><Name>Acme</Name></Vendor><Descriptions><Devices>
<Device><Type ProductCode="1" RevisionNo="1">Coupler</Type><Name>Coupler</Name>
</Device>
<Device><Type ProductCode="2" RevisionNo="1">DO8</Type><Name>DO8</Name>
  <Sm StartAddress="#x0F00" ControlByte="#x44">Outputs</Sm>
  <RxPdo Sm="0" Fixed="1"><Index>#x1600</Index><Name>Outputs</Name>
    <Entry><Index>#x7000</Index><SubIndex>1</SubIndex><BitLen>8</BitLen><Name>Bits</Name><DataType>USINT</DataType></Entry>
  </RxPdo>
</Device>
<Device><Type ProductCode="3" RevisionNo="1">AI2</Type><Name>AI2</Name>
  <Sm StartAddress="#x1000" DefaultSize="128" ControlByte="#x26">MBoxOut</Sm><Sm StartAddress="#x1080" DefaultSize="128" ControlByte="#x22">MBoxIn</Sm>
  <Sm StartAddress="#x1100" ControlByte="#x64">Outputs</Sm><Sm StartAddress="#x1400" ControlByte="#x20">Inputs</Sm>
  <TxPdo Sm="3" Fixed="1"><Index>#x1A00</Index><Name>Channel 1</Name>
    <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Underrange</Name><DataType>BOOL</DataType></Entry>
    <Entry><Index>0</Index><BitLen>15</BitLen></Entry>
    <Entry><Index>#x6000</Index><SubIndex>17</SubIndex><BitLen>16</BitLen><Name>Value</Name><DataType>INT</DataType></Entry>
  </TxPdo>
  <TxPdo Sm="3" Fixed="1"><Index>#x1A01</Index><Name>Channel 2</Name>
    <Entry><Index>#x6010</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Underrange</Name><DataType>BOOL</DataType></Entry>
    <Entry><Index>0</Index><BitLen>15</BitLen></Entry>
    <Entry><Index>#x6010</Index><SubIndex>17</SubIndex><BitLen>16</BitLen><Name>Value</Name><DataType>INT</DataType></Entry>
  </TxPdo>
  <Mailbox><CoE/></Mailbox>
</Device>
</Devices></Descriptions></EtherCATInfo>
