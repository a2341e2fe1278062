namespace SeisPS.Infrastructure;

/// <summary>The parameters that overrule what a navigation file says of its units and columns.</summary>
internal interface INavigationParameters
{
    string? GridUnit { get; }

    string? DepthUnit { get; }

    string? AngleUnit { get; }

    SwitchParameter Grads { get; }

    string? Layout { get; }
}
