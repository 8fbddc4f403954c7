namespace Microtube.Hydraulics.Csv;

/// <summary>How one kind of column is named and measured. Its own name outranks a synonym.</summary>
internal sealed record ColumnKind(string Name, UnitTable Units, string Synonyms)
{
    /// <summary>In a block's table, the column beside "Outlet" that counts anew on each lateral.</summary>
    public const string OutletOnLateral = "Outlet on lateral";

    public static ColumnKind Of(CsvColumn column) =>
        column switch
        {
            CsvColumn.Length => new("Length", UnitTable.Length, "tube length,microtube length,comprimento,longitud,l"),
            CsvColumn.Pressure => new(
                "Pressure",
                UnitTable.Pressure,
                "head,pressure head,operating pressure,pressao,presion,p,h"
            ),
            CsvColumn.Flow => new("Flow", UnitTable.Flow, "flow rate,discharge,vazao,caudal,q"),
            CsvColumn.Temperature => new(
                "Temperature",
                UnitTable.Temperature,
                "water temperature,temp,water temp,temperatura,t"
            ),
            CsvColumn.Volume => new("Volume", UnitTable.Volume, "volume caught,catch volume,vol,volumen"),
            CsvColumn.Mass => new("Mass", UnitTable.Mass, "mass caught,catch mass,weight,massa,masa"),
            CsvColumn.Time => new("Time", UnitTable.Time, "duration,catch time,tempo,tiempo"),
            CsvColumn.InnerDiameter => new(
                "Inner diameter",
                UnitTable.Length,
                "internal diameter,inside diameter,bore,diametro interno"
            ),
            CsvColumn.LateralDiameter => new(
                "Lateral diameter",
                UnitTable.Length,
                "lateral bore,lateral inner diameter"
            ),
            CsvColumn.PressureLoss => new(
                "Pressure loss",
                UnitTable.Pressure,
                "pressure drop,head loss,total loss,total head loss,loss,perda de carga,perdida de carga"
            ),
            CsvColumn.Outlet => new(
                "Outlet",
                UnitTable.None,
                "outlet number,outlet no,emitter,emitter number,emitter no,emissor,emisor"
            ),
            CsvColumn.Distance => new("Distance", UnitTable.Length, "chainage,station,distancia"),
            CsvColumn.Elevation => new("Elevation", UnitTable.Length, "elev,altitude,height,level,cota,z"),
            CsvColumn.ObstructionIndex => new("Obstruction index", UnitTable.None, "oi"),
            CsvColumn.Lateral => new("Lateral", UnitTable.None, "lateral number,lateral no"),
            _ => new("Loss coefficient", UnitTable.None, "kinetic head coefficient,k"),
        };

    /// <summary>The indices of the headings that bear this kind's name, or else one of its synonyms.</summary>
    public int[] Match(Heading[] headings)
    {
        int[] withOwnName = Bearing(headings, [Name]);
        return withOwnName.Length > 0 ? withOwnName : Bearing(headings, Synonyms.Split(','));
    }

    private static int[] Bearing(Heading[] headings, string[] names)
    {
        string[] keys = Array.ConvertAll(names, Heading.NameKey);
        return Heading.IndicesOf(headings, heading => keys.Contains(heading.Name));
    }
}
