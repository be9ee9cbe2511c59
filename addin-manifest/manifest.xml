<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="TaskPaneApp" xmlns="http://schemas.microsoft.com/office/appforoffice/1.1">
  <Id>6f1d3c52-8b47-4e0a-9c35-d2a7e41b90c8</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Cuadro</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Cuadro"/>
  <Description DefaultValue="Functions for estimating mortality and fertility from incomplete data.">
    <Override Locale="es-ES" Value="Funciones para estimar la mortalidad y la fecundidad a partir de datos incompletos."/>
    <Override Locale="es-MX" Value="Funciones para estimar la mortalidad y la fecundidad a partir de datos incompletos."/>
  </Description>
  <IconUrl DefaultValue="https://example.org/cuadro/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://example.org/cuadro/icon-64.png"/>
  <SupportUrl DefaultValue="https://example.org/cuadro/index.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set MinVersion="1.1" Name="SharedRuntime"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://example.org/cuadro/index.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xsi:type="VersionOverridesV1_0" xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime lifetime="long" resid="Page.Url"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Page.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url"/>
            </Metadata>
            <Namespace resid="Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Page.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Cuadro.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image resid="Icon.16" size="16"/>
                  <bt:Image resid="Icon.32" size="32"/>
                  <bt:Image resid="Icon.80" size="80"/>
                </Icon>
                <Control id="Cuadro.Reference" xsi:type="Button">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Button.Label"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image resid="Icon.16" size="16"/>
                    <bt:Image resid="Icon.32" size="32"/>
                    <bt:Image resid="Icon.80" size="80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image DefaultValue="https://example.org/cuadro/icon-16.png" id="Icon.16"/>
        <bt:Image DefaultValue="https://example.org/cuadro/icon-32.png" id="Icon.32"/>
        <bt:Image DefaultValue="https://example.org/cuadro/icon-80.png" id="Icon.80"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url DefaultValue="https://example.org/cuadro/index.html" id="Page.Url"/>
        <bt:Url DefaultValue="https://example.org/cuadro/functions.js" id="Script.Url"/>
        <bt:Url DefaultValue="https://example.org/cuadro/functions.json" id="Metadata.Url">
          <bt:Override Locale="es-ES" Value="https://example.org/cuadro/functions-es.json"/>
          <bt:Override Locale="es-MX" Value="https://example.org/cuadro/functions-es.json"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String DefaultValue="CUADRO" id="Namespace"/>
        <bt:String DefaultValue="Cuadro" id="Group.Label"/>
        <bt:String DefaultValue="Functions" id="Button.Label">
          <bt:Override Locale="es-ES" Value="Funciones"/>
          <bt:Override Locale="es-MX" Value="Funciones"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String DefaultValue="Look up Cuadro's functions and download its templates." id="Button.Tip">
          <bt:Override Locale="es-ES" Value="Consulte las funciones de Cuadro y descargue sus plantillas."/>
          <bt:Override Locale="es-MX" Value="Consulte las funciones de Cuadro y descargue sus plantillas."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
