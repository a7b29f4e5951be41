namespace NanoPlc.Studio;

public partial class RecipeView;
