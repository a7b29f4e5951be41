<EtherCATInfo><Vendor><Id>#x402</Id><Name>Acme</Name></Vendor><Descriptions><Devices>
<Device><Type ProductCode="5" RevisionNo="1">Meter</Type><Name>Meter</Name>
  <Sm StartAddress="#x1000" DefaultSize="128" ControlByte="#x26">MBoxOut</Sm><Sm StartAddress="#x1080" DefaultSize="128" ControlByte="#x22">MBoxIn</Sm>
  <Sm StartAddress="#x1100" ControlByte="#x64">Outputs</Sm><Sm StartAddress="#x1400" ControlByte="#x20">Inputs</Sm>
  <TxPdo Sm="3" Fixed="1"><Index>#x1A00</Index><Name>Full 1</Name><Exclude>#x1A01</Exclude>
    <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Underrange</Name><DataType>BOOL</DataType></Entry>
    <Entry><Index>0</Index><BitLen>15</BitLen></Entry>
    <Entry><Index>#x6000</Index><SubIndex>17</SubIndex><BitLen>16</BitLen><Name>Value</Name><DataType>INT</DataType></Entry>
  </TxPdo>
  <TxPdo Fixed="1"><Index>#x1A01</Index><Name>Short 1</Name><Exclude>#x1A00</Exclude>
    <Entry><Index>#x6000</Index><SubIndex>17</SubIndex><BitLen>16</BitLen><Name>Value</Name><DataType>INT</DataType></Entry>
  </TxPdo>
  <Mailbox><CoE PdoAssign="1"/></Mailbox>
  <Dc><OpMode><Name>Clocked</Name><AssignActivate>#x300</AssignActivate></OpMode></Dc>
</Device>
</Devices></Descriptions></EtherCATInfo>
