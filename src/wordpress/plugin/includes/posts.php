<?php
/** Projects from the site's own content. */

declare(strict_types=1);

namespace ResonanceField;

use WP_Post;
use WP_Query;
use WP_REST_Request;
use WP_Taxonomy;
use WP_Term;

defined( 'ABSPATH' ) || exit;

const DEFAULT_NUMBER = 12;
const MOST_POSTS     = 100;

/** @return WP_Taxonomy[] */
function public_taxonomies( string $post_type ): array {
	$is_public = static fn( WP_Taxonomy $each ): bool => $each->public && 'post_format' !== $each->name;
	return array_filter( get_object_taxonomies( $post_type, 'objects' ), $is_public );
}

/** A custom post type has its own taxonomies: those with a hierarchy count as categories, the others as tags. */
function term_clause( string $post_type, string $typed, bool $hierarchical ): array {
	// A name may have a comma of its own.
	$names  = array_map( 'trim', array_merge( array( $typed ), explode( ',', $typed ) ) );
	$clause = array();
	foreach ( public_taxonomies( $post_type ) as $taxonomy ) {
		if ( $taxonomy->hierarchical === $hierarchical ) {
			$clause[] = array( 'taxonomy' => $taxonomy->name, 'field' => 'slug', 'terms' => array_map( 'sanitize_title', $names ) );
			$clause[] = array( 'taxonomy' => $taxonomy->name, 'field' => 'name', 'terms' => $names );
		}
	}
	// A filter that cannot be met shows no posts, rather than all.
	return $clause ? array( 'relation' => 'OR' ) + $clause : array( 'taxonomy' => 'category', 'terms' => array() );
}

/** By name. They come from the cache that the query has filled. */
function term_names_of( WP_Post $post, bool $has_rings ): array {
	$terms = array();
	foreach ( array_keys( public_taxonomies( $post->post_type ) ) as $taxonomy ) {
		$found = get_the_terms( $post, $taxonomy );
		$terms = array_merge( $terms, is_array( $found ) ? $found : array() );
	}
	$terms = array_filter( $terms, static fn( WP_Term $term ): bool => ! is_catch_all( $term, $has_rings ) );
	$names = array_values( wp_list_pluck( $terms, 'name' ) );
	usort( $names, static fn( string $a, string $b ): int => strcasecmp( remove_accents( $a ), remove_accents( $b ) ) );
	return str_replace( ',', ' ', $names );
}

/** The post that holds the field. In a template, WordPress's present post is merely the first of the page's list. */
function host_post(): int {
	if ( doing_filter( 'the_content' ) ) {
		return (int) get_the_ID();
	}
	return is_singular() ? get_queried_object_id() : 0;
}

/** Through the filter that translation plugins use, but with its quotes and dashes as they were typed. */
function title_of( WP_Post $post ): string {
	$priority = has_filter( 'the_title', 'wptexturize' );
	remove_filter( 'the_title', 'wptexturize', (int) $priority );
	$title = get_the_title( $post );
	if ( false !== $priority ) {
		add_filter( 'the_title', 'wptexturize', $priority );
	}
	// Only real tags are taken out, so that "a < b > c" stays whole.
	return (string) preg_replace( '#</?(?:a|b|br|code|em|i|mark|span|strong|sub|sup)\b[^>]*>#i', '', $title );
}

function project_of_post( WP_Post $post, bool $has_rings ): array {
	$image_id = (int) get_post_thumbnail_id( $post );
	return project_values(
		array(
			'name'        => title_of( $post ),
			'url'         => get_permalink( $post ),
			'description' => apply_filters( DESCRIPTION_FILTER, '', $post ),
			'image'       => get_the_post_thumbnail_url( $post, 'medium_large' ),
			'imageId'     => $image_id,
			'alt'         => $image_id ? get_post_meta( $image_id, '_wp_attachment_image_alt', true ) : '',
			'tags'        => term_names_of( $post, $has_rings ),
			'weight'      => get_post_meta( $post->ID, WEIGHT_KEY, true ),
			'color'       => get_post_meta( $post->ID, COLOR_KEY, true ),
		)
	);
}

/** The newest posts that anyone may see, whoever is asking. `$source` has `postType`, `category`, `tag` and `number`. */
function projects_of_posts( array $source, array $tuning, int $host_post ): array {
	$post_type = text( $source['postType'] ?? 'post' );
	if ( is_making_excerpt() || 'attachment' === $post_type || ! is_post_type_viewable( $post_type ) ) {
		return array();
	}
	$filters = array();
	foreach ( array( 'category' => true, 'tag' => false ) as $key => $hierarchical ) {
		if ( '' !== text( $source[ $key ] ?? '' ) ) {
			$filters[] = term_clause( $post_type, text( $source[ $key ] ), $hierarchical );
		}
	}
	$number = (int) text( $source['number'] ?? '' );
	$query  = new WP_Query(
		array(
			'post_type'           => $post_type,
			'post_status'         => 'publish',
			'has_password'        => false,
			'post__not_in'        => array( $host_post ),
			'posts_per_page'      => min( MOST_POSTS, $number > 0 ? $number : DEFAULT_NUMBER ),
			'tax_query'           => $filters,
			'ignore_sticky_posts' => true,
			'no_found_rows'       => true,
		)
	);
	// For all posts at once, so that the number of queries does not grow with theirs.
	update_post_thumbnail_cache( $query );
	update_post_parent_caches( $query->posts );
	update_post_author_caches( $query->posts );
	$attributes = tuning_attributes( $tuning );
	$has_rings  = 'rings' === keyword_of( $attributes, 'look' );
	$projects   = array_map( static fn( WP_Post $post ): array => project_of_post( $post, $has_rings ), $query->posts );
	// A free field orders them itself, and a gallery hangs them as they are written.
	$is_reordered = 'related' === keyword_of( $attributes, 'order' ) && 'free' !== layout_of( $attributes );
	return $is_reordered ? in_related_order( $projects ) : $projects;
}

/** The very projects that visitors will get. An editor may read more than they, and may copy these to the studio. */
function projects_for_editor( WP_REST_Request $request ): array {
	$editor = get_current_user_id();
	wp_set_current_user( 0 );
	try {
		return projects_of_posts( $request->get_query_params(), $request->get_query_params(), (int) text( $request['hostPost'] ) );
	} finally {
		wp_set_current_user( $editor );
	}
}

function register_projects_route(): void {
	register_rest_route(
		'resonance-field/v1',
		'/projects',
		array(
			'methods'             => 'GET',
			'permission_callback' => static fn(): bool => current_user_can( 'edit_posts' ),
			'callback'            => __NAMESPACE__ . '\projects_for_editor',
		)
	);
}

add_action( 'rest_api_init', __NAMESPACE__ . '\register_projects_route' );
