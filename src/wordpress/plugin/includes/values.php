<?php
/** Checks what an author has typed. Each function gives a value that is safe in its place, or the empty text. */

declare(strict_types=1);

namespace ResonanceField;

defined( 'ABSPATH' ) || exit;

/** No function among these can fetch anything. */
const CSS_FUNCTIONS = 'rgba?|hsla?|oklch|oklab|color-mix|light-dark|var|calc|min|max|clamp|(?:linear|radial|conic)-gradient';

/**
 * WordPress escapes `&`, `<` and `>` in what an Author saves, so stored text is read as escaped once.
 *
 * @param mixed $stored Anything that a block's JSON may hold.
 */
function text( $stored ): string {
	return is_scalar( $stored ) ? trim( html_entity_decode( (string) $stored, ENT_QUOTES | ENT_HTML5, 'UTF-8' ) ) : '';
}

function number_within( string $typed, float $least, float $most ): string {
	if ( ! preg_match( '/^(-?\d*[.,]?\d+)\s*(px|s|deg)?$/', $typed, $match ) ) {
		return '';
	}
	// As JSON, since PHP 7 writes a float with the locale's comma.
	return (string) wp_json_encode( max( $least, min( $most, (float) strtr( $match[1], ',', '.' ) ) ) );
}

function css_value( string $typed ): string {
	$without_functions = preg_replace( '/(?<![\w-])(?:' . CSS_FUNCTIONS . ')\(/i', ' ', $typed );
	return preg_match( '/^[\w\s#%.,\/*+)-]*$/', $without_functions ) ? $typed : '';
}

function font_family( string $typed ): string {
	return preg_match( '/^[\p{L}\d\s,"\'-]*$/u', $typed ) ? $typed : css_value( $typed );
}

/** The element's own table of values, as the build has written it. */
function tuning_rules(): array {
	static $rules;
	return $rules ??= wp_json_file_decode( dirname( PLUGIN_FILE ) . '/tuning.json', array( 'associative' => true ) );
}

/** The keyword that the field's attributes or their preset give for `$name`, or the empty text. */
function keyword_of( array $attributes, string $name ): string {
	static $presets;
	$presets ??= wp_json_file_decode( dirname( PLUGIN_FILE ) . '/presets.json', array( 'associative' => true ) );
	return ( $attributes[ $name ] ?? '' ) ?: ( $presets[ strtolower( $attributes['preset'] ?? '' ) ][ $name ] ?? '' );
}

/** Under a preset, off has to be said, since the preset may say on. */
function tuning_value( array $rule, string $typed, string $off ): string {
	$word   = strtolower( $typed );
	$is_off = in_array( $word, array( '', '0', 'false', 'off', 'no' ), true );
	if ( isset( $rule['options'] ) ) {
		return in_array( $word, $rule['options'], true ) ? $word : '';
	}
	if ( false === $rule['default'] ) {
		return $is_off ? $off : 'true';
	}
	if ( isset( $rule['bare'] ) && ( $is_off || in_array( $word, array( 'true', 'on', 'yes' ), true ) ) ) {
		return $is_off ? $off : (string) $rule['bare'];
	}
	return isset( $rule['min'] ) ? number_within( $word, $rule['min'], $rule['max'] ) : $typed;
}

/** The same for `fadeBase`, `fade-base` and `fade_base`. */
function plain_key( string $key ): string {
	return strtolower( str_replace( array( '-', '_' ), '', $key ) );
}

function by_plain_keys( array $values ): array {
	return array_combine( array_map( __NAMESPACE__ . '\plain_key', array_map( 'strval', array_keys( $values ) ) ), $values );
}

/** The field's attributes among `$values`. Others are dropped. */
function tuning_attributes( array $values ): array {
	$given = by_plain_keys( $values );
	$found = array();
	$off   = '' === text( $given['preset'] ?? '' ) ? '' : 'false';
	foreach ( tuning_rules() as $attribute => $rule ) {
		if ( isset( $given[ plain_key( $attribute ) ] ) ) {
			$found[ $attribute ] = tuning_value( $rule, text( $given[ plain_key( $attribute ) ] ), $off );
		}
	}
	return $found;
}

/** WordPress would take the `work` of `work/a` for a host. */
function safe_url( string $typed, array $schemes ): string {
	$has_host    = preg_match( '#^[\w-]+(\.[\w-]+)*\.(?!(html?|php|pdf|jpe?g|png|gif|svg|webp|avif)\b)[a-z]{2,}([/?\#]|$)#i', $typed );
	$is_relative = ! $has_host && preg_match( '#^[^:/?\#&]+([/?\#]|$)#', $typed );
	return $is_relative ? substr( esc_url_raw( "/$typed" ), 1 ) : esc_url_raw( $typed, $schemes );
}

/** A project with every key that a tag can have, from one that was typed or read from a post. */
function project_values( array $project ): array {
	$value = static fn( string $key ): string => text( $project[ $key ] ?? '' );
	$only  = static fn( string $pattern, string $key ): string => preg_match( $pattern, $value( $key ) ) ? $value( $key ) : '';
	$tags  = $project['tags'] ?? '';

	$unescaped = static fn( $leaf ) => is_string( $leaf ) ? text( $leaf ) : $leaf;
	return array(
		'name'        => $value( 'name' ),
		'url'         => safe_url( $value( 'url' ), array( 'http', 'https', 'mailto', 'tel' ) ),
		'image'       => safe_url( $value( 'image' ), array( 'http', 'https' ) ),
		'imageId'     => '' === $value( 'image' ) ? 0 : (int) $only( '/^\d+$/', 'imageId' ),
		'alt'         => $value( 'alt' ),
		'description' => $value( 'description' ),
		'tags'        => is_array( $tags ) ? implode( ', ', array_map( __NAMESPACE__ . '\text', $tags ) ) : text( $tags ),
		'color'       => css_value( $value( 'color' ) ),
		'weight'      => number_within( $value( 'weight' ), 1, 10 ),
		'shape'       => $only( '/^[a-z]+$/', 'shape' ),
		'at'          => $only( '/^[\d.,%\s]+$/', 'at' ),
		'target'      => $only( '/^[\w-]+$/', 'target' ),
		'lang'        => $only( '/^[\w-]+$/', 'lang' ),
		'id'          => $only( '/^\S+$/', 'id' ),
		'data'        => is_array( $project['data'] ?? null ) ? (string) wp_json_encode( map_deep( $project['data'], $unescaped ) ) : '',
	);
}
